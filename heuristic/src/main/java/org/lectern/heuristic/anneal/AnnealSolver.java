package org.lectern.heuristic.anneal;

import java.util.List;
import java.util.Set;
import org.lectern.model.CostLookup;
import org.lectern.model.Seminar;
import org.lectern.solver.Evaluator;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;

/** Simulated annealing for every rule and any costs. It is at its best where most of the cost lies between lectures. */
public final class AnnealSolver implements Solver {
    /** For {@link java.util.ServiceLoader}. */
    public AnnealSolver() {}

    @Override
    public String name() {
        return "anneal";
    }

    @Override
    public String summary() {
        return "Simulated annealing over every rule. It uses the whole time limit.";
    }

    @Override
    public Set<Feature> features() {
        return Evaluator.FEATURES;
    }

    @Override
    public List<SolverOption> options() {
        return List.of(SolverOption.wholeNumber(
                "moves", "The moves that each thread tries, in place of the time limit. With 0 the time counts.", 0));
    }

    @Override
    public int usableThreads(Run run) {
        return Integer.MAX_VALUE;
    }

    @Override
    public void solve(Run run) {
        run.offerBound(plainBound(run.seminar()));
        if (run.indexed().lectures() > 0 && !run.shouldStop()) {
            new Annealing(run, Long.parseLong(run.option("moves"))).solve();
        }
    }

    /** Penalties and the prices of the terms are never negative, so only rewards can take a cost below 0. */
    private static long plainBound(Seminar seminar) {
        long each = Math.min(0, seminar.unsuitableRoom().map(seminar::toUnits).orElse(0L));
        for (CostLookup table : seminar.costLookups()) {
            each += Math.min(0, table.least());
        }
        return each * seminar.lectures().size();
    }
}
