package org.lectern.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.exact.tree.Crew;
import org.lectern.exact.tree.Goal;
import org.lectern.exact.tree.PseudoCosts;
import org.lectern.exact.tree.Tree;
import org.lectern.solver.Run;
import org.lectern.toolkit.Incumbent;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Prices;
import org.lectern.toolkit.Problem;
import org.lectern.toolkit.Scale;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Searches ever wider cores until one holds every option that a better schedule could use. */
final class Proof {
    private static final Logger LOG = LoggerFactory.getLogger(Proof.class);
    private static final long INSTALMENT = 20_000_000;
    private static final long HEAD_START = 100_000_000;
    private static final int MOST_PROBES = 8;

    private final Run run;
    private final Prices prices;
    private final Problem problem;
    private final Scale scale;
    private final Incumbent incumbent;
    private final PseudoCosts pseudoCosts = new PseudoCosts();
    private final List<Polisher> polishers = new ArrayList<>();
    private final double leastShare;
    private double polishShare;
    private double credit;
    private int width;

    Proof(Run run, Prices prices, int width) {
        this.run = run;
        this.prices = prices;
        this.width = width;
        problem = prices.problem();
        scale = problem.scale();
        incumbent = new Incumbent(run, problem);
        // The more lectures, the less likely the tree is to end.
        leastShare = Math.min(8, Math.pow(problem.lectures() / 300.0, 2));
        polishShare = Math.max(0.5, leastShare);
    }

    void pursue() {

        while (!run.shouldStop()) {
            Optional<Core> core = Core.list(run, problem, prices.best(), incumbent.cutoff(), width);
            if (core.isPresent()) {
                search(core.get());
            }
            width = (int) Math.min(1 << 28, 3L * width);
            if (!prices.isSettled() && !run.shouldStop()) {
                prices.improve(run);
            }
        }
    }

    private void search(Core core) {
        Packing packing = core.packing();
        LOG.debug("Searching {} options on {} rows", packing.options(), packing.rows());

        Tree tree = new Tree(packing, scale.step(), prices.best().bound(), goal(packing), pseudoCosts, MOST_PROBES);
        while (!tree.isDone() && tree.bound() < core.horizon() && !run.shouldStop()) {
            tree.search(INSTALMENT, Integer.MAX_VALUE, run.threads());
            conclude(Math.min(tree.bound(), core.horizon()));
            if (tree.work() > HEAD_START && !tree.isDone()) {
                interlude();
            }
        }

        LOG.debug("Searched {} nodes", tree.nodes());
    }

    /** Gives the prices and the best schedule a turn. Polishing gets more of the time while it pays. */
    private void interlude() {
        if (!prices.isSettled()) {
            prices.improve(run);
        }
        credit += polishShare;
        if (credit < 1 || !incumbent.exists()) {
            return;
        }
        long before = incumbent.cutoff();
        long work = (long) (credit * INSTALMENT);
        credit = 0;
        while (polishers.size() < run.threads()) {
            polishers.add(new Polisher(run, prices, run.seed() + polishers.size()));
        }
        Crew crew = new Crew();
        for (Polisher polisher : polishers.subList(1, polishers.size())) {
            crew.start(() -> polisher.polish(work));
        }
        try {
            polishers.get(0).polish(work);
        } finally {
            crew.join();
        }
        polishShare = incumbent.cutoff() < before
                ? Math.min(16, 2 * polishShare + 1)
                : Math.max(leastShare, 0.8 * polishShare);
    }

    /** Takes ticks that every schedule costs at least, but for those beyond the cutoff. */
    private void conclude(long bound) {
        long cutoff = incumbent.cutoff();
        if (bound <= cutoff) {
            run.offerBound(scale.boundInUnits(bound));
        } else if (incumbent.exists()) {
            // Read again: it is the schedule that exists now that has no better.
            run.offerBound(run.bestCost().orElseThrow());
        } else {
            run.claimInfeasible();
        }
    }

    private Goal goal(Packing packing) {
        return new Goal() {
            @Override
            public long cutoff() {
                return incumbent.cutoff();
            }

            @Override
            public void found(int[] picks, long cost) {

                incumbent.offer(packing.codes(picks));
            }

            @Override
            public boolean shouldStop() {
                return run.shouldStop();
            }
        };
    }
}
