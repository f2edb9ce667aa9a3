package org.lectern.exact;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lectern.exact.cuts.CuttingPlanes;
import org.lectern.exact.sat.UnsatGuidedSearch;
import org.lectern.exact.simplex.LinearProgram;
import org.lectern.exact.tree.BranchAndBound;
import org.lectern.exact.tree.PackingSearch;
import org.lectern.exact.tree.PseudoCosts;
import org.lectern.exact.tree.SearchGoal;
import org.lectern.relaxation.CostScale;
import org.lectern.relaxation.FirstOrderBound;
import org.lectern.relaxation.Incumbent;
import org.lectern.relaxation.Packing;
import org.lectern.relaxation.RuledPacking;
import org.lectern.solver.Run;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The linear relaxation and the unsat-guided search take turns on one packing, and the one with the higher bound gets
 * more of the time. The relaxation is that of branch and cut; on a large packing the gradient method goes first.
 */
final class InterleavedSearch implements SearchGoal {

    private static final Logger LOG = LoggerFactory.getLogger(InterleavedSearch.class);
    private static final long INSTALMENT = 10_000_000;
    private static final int MOST_PROBES = 8;
    private final SizeLimits limits;

    private final Run run;
    private final Incumbent incumbent;
    private final CostScale scale;
    private final RuledPacking ruled;
    private final Packing packing;
    private final long offset;
    private final long horizon;
    private final boolean relaxed;
    private final long firstBound;
    private @Nullable LinearProgram program;
    private @Nullable PackingSearch tree;
    private @Nullable PackingSearch clauses;
    private @Nullable FirstOrderBound gradient;
    private long work;
    private long linearWork;
    private long lastGain;
    private long bound;
    /** The least cost of picks of a relaxed problem, which are no schedule. */
    private volatile long least = Long.MAX_VALUE / 2;

    private InterleavedSearch(
            Run run,
            SizeLimits limits,
            Incumbent incumbent,
            RuledPacking ruled,
            long offset,
            long horizon,
            boolean relaxed) {
        this.limits = limits;
        this.run = run;
        this.incumbent = incumbent;
        this.ruled = ruled;
        this.offset = offset;
        this.horizon = horizon;
        this.relaxed = relaxed;
        scale = ruled.scale();
        packing = ruled.packing();
        bound = -scale.ceiling();
        firstBound = scale.scaled(run.bound().orElse(0));
        if (packing.lectures() <= limits.mostForATree() && !run.shouldStop()) {
            program = new LinearProgram(packing, scale.step(), ruled.prices());
            tree = new BranchAndBound(program, null, bound, this, new PseudoCosts(), MOST_PROBES);
        }
        if (packing.options() > limits.fewOptions() && !run.shouldStop()) {
            gradient = new FirstOrderBound(packing, ruled.prices(), scale.step(), run::shouldStop);
        }
        LOG.debug("Searching {} options on {} rows", packing.options(), packing.rows());
    }

    /** Searches some of the options. A schedule that uses another costs at least the horizon. */
    static InterleavedSearch ofRestricted(
            Run run, SizeLimits limits, Incumbent incumbent, RuledPacking ruled, long horizon) {
        return new InterleavedSearch(run, limits, incumbent, ruled, 0, horizon, false);
    }

    /** Searches a problem whose optimum, with the offset, is a bound. */
    static InterleavedSearch ofRelaxation(
            Run run, SizeLimits limits, Incumbent incumbent, RuledPacking ruled, long offset) {
        return new InterleavedSearch(run, limits, incumbent, ruled, offset, Long.MAX_VALUE, true);
    }

    /** Goes on until it has had enough, and returns whether it came to its end before. */
    boolean searchUntil(BooleanSupplier enough) {
        while (!isDone() && !run.shouldStop() && !enough.getAsBoolean()) {
            takeTurn();
            work += INSTALMENT;
            long proved = Math.min(least, Math.max(linearBound(), boundOf(clauses))) + offset;
            incumbent.conclude(Math.min(horizon, proved));
            lastGain = scale.boundInUnits(proved) > scale.boundInUnits(bound) && work > INSTALMENT ? work : lastGain;
            bound = proved;
        }
        LOG.debug("Bound {} after {} steps: {}; {}", scale.boundInUnits(bound), work, tree, clauses);
        return isDone();
    }

    /** Returns whether the bound has stood still for this much work, and for as long again as it took to get there. */
    boolean hasStalled(long patience) {
        return work > 2 * lastGain + patience;
    }

    /** Returns whether this much work has left the bound far below the best schedule. */
    boolean isFarBehindAfter(long patience) {
        return work > patience && incumbent.exists() && incumbent.cutoff() - bound > (bound - firstBound) / 4;
    }

    /** Returns whether the linear relaxation has had its say, and the run has a higher bound from elsewhere. */
    boolean isOutdone() {
        return !isDescending() && scale.boundInUnits(bound) < run.bound().orElse(0);
    }

    /** Returns whether the gradient method is still on its way, on which the bound may stand still for a while. */
    boolean isDescending() {
        return gradient != null && !gradient.hasSettled();
    }

    boolean lacksRows() {
        return !ruled.isComplete();
    }

    boolean isAtHorizon() {
        return bound >= horizon;
    }

    long work() {
        return work;
    }

    /** Where rows were left out, the cheapest picks may be no schedule, and only the tree goes on to others. */
    private boolean isDone() {
        boolean byClauses = clauses != null && clauses.isDone();
        return (tree != null && tree.isDone()) || (byClauses && (tree == null || bound - offset > cutoff()));
    }

    private void takeTurn() {
        boolean small = packing.options() <= limits.fewOptions();
        if (work == INSTALMENT && small && program != null) {
            CuttingPlanes.CutProgram cut = CuttingPlanes.tighten(program, 5 * INSTALMENT, run::shouldStop);
            tree = new BranchAndBound(cut.program(), cut.basis(), boundOf(tree), this, new PseudoCosts(), MOST_PROBES);
        }
        boolean descending = isDescending();
        long lead = scale.boundInUnits(linearBound()) - scale.boundInUnits(boundOf(clauses));
        double share = descending ? (lead < 0 ? 0.5 : 0.9) : small ? (lead > 0 ? 0.9 : 0.3) : (lead > 0 ? 0.3 : 0.05);
        boolean clausesAreDue =
                clauses == null ? work > 0 : !clauses.isDone() && (double) linearWork > share * (double) work;
        if (!clausesAreDue && gradient != null && descending) {
            gradient.advance(INSTALMENT);
            linearWork += INSTALMENT;
        } else if (!clausesAreDue && tree != null) {
            tree.advance(INSTALMENT, small ? run.threads() : 1);
            linearWork += INSTALMENT;
        } else {
            clauses = clauses == null ? new UnsatGuidedSearch(packing, this) : clauses;
            clauses.advance(INSTALMENT, 1);
        }
    }

    private long linearBound() {
        return Math.max(boundOf(tree), gradient == null ? Long.MIN_VALUE : gradient.bound());
    }

    private long boundOf(@Nullable PackingSearch search) {
        return search == null ? -scale.ceiling() : search.bound();
    }

    @Override
    public long cutoff() {
        return Math.min(least - scale.step(), incumbent.cutoff() - offset);
    }

    @Override
    public synchronized void found(int[] picks, long cost) {
        suggest(picks);
        if (relaxed && cost < least) {
            least = cost;
        }
    }

    @Override
    public void suggest(int[] picks) {
        if (!relaxed) {
            ruled.options(picks).ifPresent(incumbent::offer);
        }
    }

    @Override
    public boolean isImplied(int chooser) {
        return ruled.isDigit(chooser);
    }

    @Override
    public boolean shouldStop() {
        return run.shouldStop();
    }
}
