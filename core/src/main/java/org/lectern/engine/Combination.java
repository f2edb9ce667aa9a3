package org.lectern.engine;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;

/** Solvers that work on one run, such as {@code anneal+exact}. Each sees the others' schedules and bounds. */
public record Combination(List<Solver> parts) implements Solver {
    /** Returns the solvers of a combination, or else the solver itself. */
    public static List<Solver> partsOf(Solver solver) {
        return solver instanceof Combination combination ? combination.parts : List.of(solver);
    }

    @Override
    public String name() {
        return parts.stream().map(Solver::name).collect(Collectors.joining("+"));
    }

    @Override
    public String summary() {
        return "Runs these solvers side by side.";
    }

    /** Returns what all parts handle, so that none of those that the user named sits out unnoticed. */
    @Override
    public Set<Feature> features() {
        Set<Feature> common = EnumSet.allOf(Feature.class);
        parts.forEach(part -> common.retainAll(part.features()));
        return common;
    }

    @Override
    public List<SolverOption> options() {
        return parts.stream().flatMap(part -> part.options().stream()).toList();
    }

    @Override
    public void solve(Run run) {
        if (!(run instanceof SolverRun host)) {
            throw new IllegalArgumentException("Solvers combine only on a run that Lectern made.");
        }
        host.runSideBySide(parts);
    }
}
