package org.lectern.exact;

import java.util.Optional;
import org.lectern.exact.simplex.Program;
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

    // These are steps of work, as the simplex method counts them.
    private static final long INSTALMENT = 20_000_000;
    private static final long HEAD_START = 100_000_000;
    private static final long WORK_AN_OPTION = 10_000;

    private static final int OPTIONS_AN_INTERLUDE = 20_000;
    private static final int MOST_PROBES = 8;

    private final Run run;
    private final Prices prices;
    private final Problem problem;
    private final Scale scale;
    private final Incumbent incumbent;
    private final PseudoCosts pseudoCosts = new PseudoCosts();
    private final Interlude interlude;
    private int width;

    Proof(Run run, Prices prices, int width) {
        this.run = run;
        this.prices = prices;
        this.width = width;
        problem = prices.problem();
        scale = problem.scale();
        incumbent = new Incumbent(run, problem);
        interlude = new Interlude(run, prices);
    }

    void pursue() {
        while (!run.shouldStop()) {
            Optional<Core> core = Core.list(run, prices, incumbent.cutoff(), width);
            if (core.isPresent()) {
                search(core.get());
            }
            if (core.isPresent() && !run.shouldStop()) {
                prepareNext(core.get());
            }
        }
    }

    /** Better prices and schedules narrow the next core, so the larger it would be, the more turns they get first. */
    private void prepareNext(Core last) {
        for (int turns = last.packing().options() / OPTIONS_AN_INTERLUDE; turns > 0 && !run.shouldStop(); turns--) {
            interlude.play(INSTALMENT);
        }
        if (!last.canGrow(run.threads())) {
            LOG.debug("There is no memory for a wider core");
            interlude.play(HEAD_START);
            return;
        }
        width = (int) Math.min(1 << 28, 3L * width);
        prices.improve(run);
    }

    private void search(Core core) {
        Packing packing = core.packing();
        LOG.debug("Searching {} options on {} rows", packing.options(), packing.rows());

        Program program = new Program(packing, scale.step(), packing.prices(prices.best()));
        Tree tree = new Tree(program, prices.best().bound(), goal(packing), pseudoCosts, MOST_PROBES);
        while (isWorthGoingOn(tree, core) && !run.shouldStop()) {
            tree.search(INSTALMENT, Integer.MAX_VALUE, run.threads());
            conclude(Math.min(tree.bound(), core.horizon()));
            if (tree.work() > HEAD_START && !tree.isDone()) {
                interlude.play(INSTALMENT);
            }
        }

        LOG.debug("Searched {} nodes, with {} steps of work", tree.nodes(), tree.work());
    }

    /** At the horizon a tree proves no more. It may still find a schedule of that cost, and gets some time to do so. */
    private boolean isWorthGoingOn(Tree tree, Core core) {
        if (tree.isDone() || tree.bound() < core.horizon()) {
            return !tree.isDone();
        }
        return scale.boundInUnits(tree.bound()) == scale.boundInUnits(core.horizon())
                && tree.work() < WORK_AN_OPTION * core.packing().options();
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
