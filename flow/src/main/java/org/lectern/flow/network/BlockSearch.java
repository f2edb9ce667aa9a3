package org.lectern.flow.network;

/**
 * The simplex's arcs, and the rule that picks the one to enter: the best of the next block that has any. An arc at its
 * upper bound is stored turned round, so that every arc outside the tree is empty and is wanted exactly when its
 * reduced cost is negative. A tree arc's is 0. The search therefore needs no table of states.
 */
final class BlockSearch {
    static final int NONE = -1;

    final int[] tail;
    final int[] head;
    final long[] cost;
    /** The arc of the network at each position, or its complement where it is turned round. */
    private final int[] original;

    private final StandardForm form;
    private final long[] potential;
    private final int blockSize;
    private int cursor;

    BlockSearch(StandardForm form, long[] potential) {
        this.form = form;
        this.potential = potential;
        tail = new int[form.arcs];
        head = new int[form.arcs];
        cost = new long[form.arcs];
        original = new int[form.arcs];
        blockSize = Math.max(10, (int) Math.sqrt(form.arcs));
        // Networks list their arcs node by node. Dealing them out gives each block arcs from all over.
        int hands = Math.max(3, form.arcs / Math.max(1, form.nodes));
        int position = 0;
        for (int hand = 0; hand < hands; hand++) {
            position = deal(hand, hands, position);
        }
    }

    private int deal(int first, int stride, int start) {
        int position = start;
        for (int arc = first; arc < form.arcs; arc += stride) {
            tail[position] = form.network.from[arc];
            head[position] = form.network.to[arc];
            cost[position] = form.cost[arc];
            original[position++] = arc;
        }
        return position;
    }

    /** Returns an arc of negative reduced cost, or {@link #NONE} when the tree is optimal. */
    int findEntering() {
        for (int left = tail.length; left > 0; ) {
            int from = cursor;
            int to = Math.min(from + blockSize, tail.length);
            cursor = to == tail.length ? 0 : to;
            left -= to - from;
            int best = bestBetween(from, to);
            if (best != NONE) {
                return best;
            }
        }
        return NONE;
    }

    private int bestBetween(int from, int to) {
        int best = NONE;
        long lowest = 0;
        for (int arc = from; arc < to; arc++) {
            long reduced = cost[arc] + potential[tail[arc]] - potential[head[arc]];
            if (reduced < lowest) {
                lowest = reduced;
                best = arc;
            }
        }
        return best;
    }

    long reducedCost(int arc) {
        return cost[arc] + potential[tail[arc]] - potential[head[arc]];
    }

    long capacity(int arc) {
        return form.capacity[networkArc(arc)];
    }

    void turnRound(int arc) {
        int oldTail = tail[arc];
        tail[arc] = head[arc];
        head[arc] = oldTail;
        cost[arc] = -cost[arc];
        original[arc] = ~original[arc];
    }

    /** Returns the amount on each arc of the network, as if every arc here were empty. */
    long[] amountsAtBounds() {
        long[] amounts = new long[original.length];
        for (int arc : original) {
            if (arc < 0) {
                amounts[~arc] = form.capacity[~arc];
            }
        }
        return amounts;
    }

    /** Records in the network's terms that an arc carries this much, the way that it is stored. */
    void record(int arc, long amount, long[] amounts) {
        amounts[networkArc(arc)] = original[arc] < 0 ? capacity(arc) - amount : amount;
    }

    private int networkArc(int arc) {
        return original[arc] < 0 ? ~original[arc] : original[arc];
    }
}
