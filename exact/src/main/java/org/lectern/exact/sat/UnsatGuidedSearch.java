package org.lectern.exact.sat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.exact.sat.SatSolver.SatStatus;
import org.lectern.exact.tree.PackingSearch;
import org.lectern.exact.tree.SearchGoal;
import org.lectern.relaxation.Packing;

/**
 * Raises the bound of a packing from below. It assumes that nothing has to be paid, and each set of assumptions that
 * cannot all hold, an unsatisfiable set, proves a payment. The dearest assumptions come first, and picks that meet them all are optimal.
 */
public final class UnsatGuidedSearch implements PackingSearch {
    private static final int CONFLICTS_A_TRIAL = 200;
    private static final long PATIENCE = 100_000_000;
    private static final long WORK_A_SHRINKING = 30_000_000;

    private final Packing packing;
    private final SearchGoal goal;
    private final SatSolver solver;
    private final SoftConstraints objective;
    private final Encoding encoding;
    /** The least weight that is assumed. The first solve assumes nothing, and so gives any valid picks. */
    private long stratum = Long.MAX_VALUE;

    private long undecidedFor;
    private boolean exhausted;
    private boolean solved;

    public UnsatGuidedSearch(Packing packing, SearchGoal goal) {
        this.packing = packing;
        this.goal = goal;
        solver = new SatSolver(goal::shouldStop);
        objective = new SoftConstraints(solver);
        encoding = new Encoding(packing, solver, objective);
        encoding.encode(goal::shouldStop);
    }

    @Override
    public void advance(long work, int threads) {
        for (long until = solver.work() + work; solver.work() < until && !isDone() && !goal.shouldStop(); ) {
            long cutoff = goal.cutoff();
            if (objective.bound() > cutoff) {
                exhausted = true;
                return;
            }
            objective.harden(cutoff);
            long before = solver.work();
            switch (solver.solve(objective.assumptions(stratum), until - solver.work(), Integer.MAX_VALUE)) {
                case SATISFIED -> takePicks();
                case REFUTED -> takeUnsat(shrunk(solver.unsat()));
                case UNDECIDED -> takeDelay(solver.work() - before);
            }
        }
    }

    @Override
    public boolean isDone() {
        return exhausted || solved;
    }

    @Override
    public long bound() {
        return exhausted ? Long.MAX_VALUE : objective.bound();
    }

    @Override
    public String toString() {
        return "unsatisfiable sets, " + solver.conflicts() + " conflicts";
    }

    private void takePicks() {
        int[] picks = encoding.picks();
        long cost = packing.costOf(picks);
        if (cost <= goal.cutoff()) {
            goal.found(picks, cost);
        }
        solved = !assumeMore();
    }

    /** Where the assumptions are hard to decide, more of them are often easy to refute. */
    private void takeDelay(long work) {
        undecidedFor += work;
        if (undecidedFor > PATIENCE && stratum < Long.MAX_VALUE) {
            assumeMore();
        }
    }

    private boolean assumeMore() {
        undecidedFor = 0;
        if (objective.addWaiting()) {
            return true;
        }
        long next = objective.heaviestBelow(stratum);
        stratum = next == 0 ? stratum : next - next / 3;
        return next > 0;
    }

    private void takeUnsat(int[] unsat) {
        undecidedFor = 0;
        if (unsat.length == 0) {
            exhausted = true;
        } else {
            objective.relax(unsat);
        }
    }

    /** Tries to do without each assumption in turn, the lightest first. Small unsatisfiable sets make the later ones easier. */
    private int[] shrunk(int[] found) {
        int[] unsat = Arrays.stream(found)
                .boxed()
                .sorted(Comparator.comparingLong(assumption -> -objective.weight(assumption)))
                .mapToInt(Integer::intValue)
                .toArray();
        long until = solver.work() + WORK_A_SHRINKING;
        int needed = 0;
        while (unsat.length > Math.max(1, needed) && solver.work() < until && !goal.shouldStop()) {
            int tried = unsat[unsat.length - 1 - needed];
            int[] others = Arrays.stream(unsat).filter(other -> other != tried).toArray();
            if (solver.solve(others, until - solver.work(), CONFLICTS_A_TRIAL) == SatStatus.REFUTED) {
                Set<Integer> kept = Arrays.stream(solver.unsat()).boxed().collect(Collectors.toSet());
                needed = (int) Arrays.stream(unsat, unsat.length - needed, unsat.length)
                        .filter(kept::contains)
                        .count();
                unsat = Arrays.stream(others).filter(kept::contains).toArray();
            } else {
                needed++;
            }
        }
        return unsat;
    }
}
