package org.lectern.exact.tree;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lectern.exact.simplex.Program;

/** Branch and bound over the options of a packing. The search goes in instalments, on one thread or several. */
public final class Tree {
    private static final long MOST_BYTES =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

    private final Program program;

    private final Goal goal;
    private final PseudoCosts pseudoCosts;
    private final int mostProbes;
    private final Frontier frontier = new Frontier(MOST_BYTES);
    private final List<Diver> divers = new ArrayList<>();
    private volatile boolean pausing;

    /**
     *
     * @param bound ticks that no picks are known to cost less than
     * @param mostProbes how many splits may be tried out at one node
     */
    public Tree(Program program, long bound, Goal goal, PseudoCosts pseudoCosts, int mostProbes) {
        this.program = program;

        this.goal = goal;
        this.pseudoCosts = pseudoCosts;
        this.mostProbes = mostProbes;
        BitSet all = new BitSet();
        all.set(0, program.packing.options());
        frontier.add(new Node(all, null, bound, 0, 0, null));
    }

    /** Searches until the tree is done, or the calling thread has done this much work or this many nodes. */
    public void search(long work, long nodes, int threads) {
        while (divers.size() < threads) {
            divers.add(new Diver(program, goal, frontier, pseudoCosts, mostProbes));
        }
        pausing = false;
        Crew crew = new Crew();
        for (Diver diver : divers.subList(1, threads)) {
            crew.start(() -> dive(diver, Long.MAX_VALUE / 2, Long.MAX_VALUE / 2));
        }
        try {
            dive(divers.get(0), work, nodes);
        } finally {
            pausing = true;
            crew.join();
        }
    }

    private void dive(Diver diver, long work, long nodes) {
        long workLimit = diver.work() + work;
        long nodeLimit = diver.nodes() + nodes;
        try {
            while (diver.work() < workLimit
                    && diver.nodes() < nodeLimit
                    && !pausing
                    && !isDone()
                    && !goal.shouldStop()) {
                Node node = frontier.take(goal.cutoff());
                if (node == null) {
                    frontier.awaitChange();
                } else {
                    diver.dive(node, workLimit, nodeLimit);
                }
            }
        } finally {
            pausing = true;
        }
    }

    /** Returns whether no picks within the cutoff are left to find. */
    public boolean isDone() {
        return frontier.isEmpty();
    }

    /** Returns ticks that all picks cost at least, unless they are beyond the cutoff. */
    public long bound() {
        return frontier.bound();
    }

    public long nodes() {
        long nodes = 0;
        for (Diver diver : divers) {
            nodes += diver.nodes();
        }
        return nodes;
    }

    /** Returns the calling thread's work so far. */
    public long work() {
        return divers.isEmpty() ? 0 : divers.get(0).work();
    }
}
