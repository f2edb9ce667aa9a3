package org.lectern.exact;

import java.util.Optional;
import org.lectern.exact.cuts.CuttingPlanes;
import org.lectern.exact.simplex.LinearProgram;
import org.lectern.exact.tree.BranchAndBound;
import org.lectern.exact.tree.PseudoCosts;
import org.lectern.exact.tree.SearchGoal;
import org.lectern.relaxation.CostScale;
import org.lectern.relaxation.Incumbent;
import org.lectern.relaxation.Packing;
import org.lectern.relaxation.PackingProblem;
import org.lectern.relaxation.Prices;
import org.lectern.solver.Run;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Searches ever wider restricted problems until one holds every option that a better schedule could use. */
final class ResourceSearch {
    private static final Logger LOG = LoggerFactory.getLogger(ResourceSearch.class);

    // These are steps of work, as the simplex method counts them.
    private static final long INSTALMENT = 20_000_000;
    private static final long HEAD_START = 100_000_000;
    private static final long WORK_AN_OPTION = 10_000;

    private static final long WORK_FOR_CUTS = 400_000_000;
    private static final int FEW_NODES = 20;
    private static final int OPTIONS_A_TURN = 20_000;
    private static final int MOST_PROBES = 8;

    private final Run run;
    private final Prices prices;
    private final PackingProblem problem;
    private final CostScale scale;
    private final Incumbent incumbent;
    private final PseudoCosts pseudoCosts = new PseudoCosts();
    private final PrimalHeuristics heuristics;
    private int width;
    /** Most proofs end before cuts would pay, so they begin once a tree has shown itself to be large. */
    private boolean cutting;

    ResourceSearch(Run run, Prices prices, int width) {
        this.run = run;
        this.prices = prices;
        this.width = width;
        problem = prices.problem();
        scale = problem.scale();
        incumbent = new Incumbent(run, problem);
        heuristics = new PrimalHeuristics(run, prices);
    }

    void pursue() {
        while (!run.shouldStop()) {
            Optional<RestrictedProblem> restricted = RestrictedProblem.list(run, prices, incumbent.cutoff(), width);
            if (restricted.isPresent()) {
                search(restricted.get());
            }
            if (restricted.isPresent() && !run.shouldStop()) {
                prepareNext(restricted.get());
            }
        }
    }

    /** Better prices and schedules narrow the next restricted problem, so the larger it would be, the more turns they get first. */
    private void prepareNext(RestrictedProblem last) {
        for (int turns = last.packing().options() / OPTIONS_A_TURN; turns > 0 && !run.shouldStop(); turns--) {
            heuristics.takeTurn(INSTALMENT);
        }
        if (!last.canGrow(run.threads())) {
            LOG.debug("There is no memory for a wider restricted problem");
            heuristics.takeTurn(HEAD_START);
            return;
        }
        width = (int) Math.min(1 << 28, 3L * width);
        prices.improve(run);
    }

    private void search(RestrictedProblem restricted) {
        Packing packing = restricted.packing();
        LOG.debug("Searching {} options on {} rows", packing.options(), packing.rows());

        LinearProgram program = new LinearProgram(packing, scale.step(), packing.prices(prices.best()));
        BranchAndBound tree = cutting
                ? cutTree(program, prices.best().bound())
                : new BranchAndBound(program, null, prices.best().bound(), goal(packing), pseudoCosts, MOST_PROBES);
        while (isWorthGoingOn(tree, restricted) && !run.shouldStop()) {
            tree.search(INSTALMENT, Integer.MAX_VALUE, run.threads());
            incumbent.conclude(Math.min(tree.bound(), restricted.horizon()));
            if (!cutting && tree.work() > HEAD_START && tree.nodes() > FEW_NODES && isWorthGoingOn(tree, restricted)) {
                cutting = true;
                tree = cutTree(program, tree.bound());
            } else if ((cutting || tree.work() > HEAD_START) && !tree.isDone()) {
                heuristics.takeTurn(INSTALMENT);
            }
        }

        LOG.debug("Searched {} nodes, with {} steps of work", tree.nodes(), tree.work());
    }

    private BranchAndBound cutTree(LinearProgram program, long bound) {
        CuttingPlanes.CutProgram cut = CuttingPlanes.tighten(program, WORK_FOR_CUTS, run::shouldStop);
        return new BranchAndBound(cut.program(), cut.basis(), bound, goal(program.packing), pseudoCosts, MOST_PROBES);
    }

    /** At the horizon a tree proves no more. It may still find a schedule of that cost, and gets some time to do so. */
    private boolean isWorthGoingOn(BranchAndBound tree, RestrictedProblem restricted) {
        if (tree.isDone() || tree.bound() < restricted.horizon()) {
            return !tree.isDone();
        }
        return scale.boundInUnits(tree.bound()) == scale.boundInUnits(restricted.horizon())
                && tree.work() < WORK_AN_OPTION * restricted.packing().options();
    }

    private SearchGoal goal(Packing packing) {
        return new SearchGoal() {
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
