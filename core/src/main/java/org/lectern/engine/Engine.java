package org.lectern.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lectern.RequestException;
import org.lectern.model.Seminar;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.solver.Feature;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;
import org.lectern.solver.Terms;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/** Runs a solver on a seminar, and trusts nothing that it can check. */
public final class Engine {
    private static final Set<String> BUILT_IN = Set.of(Auto.NAME, "flow", "cycles", "search", "anneal", "exact");

    private Engine() {}

    /** Returns whether the solver of this name is one of Lectern's, or a combination of those. */
    public static boolean isBuiltIn(String solver) {
        return BUILT_IN.containsAll(List.of(solver.split("\\+", -1)));
    }

    /** Runs the job, or throws {@link RequestException} where an option is wrong or the solver does not apply. */
    public static Outcome run(Job job) {
        checkOptions(job.solver, job.options);
        RunState state = new RunState(job);
        Portfolio portfolio = new Portfolio(state, List.of(job.solver), null);
        portfolio.run();
        Optional<String> refusal = state.refusal();
        if (refusal.isPresent()) {
            throw new RequestException(refusal.get());
        }
        return state.close();
    }

    /** Returns why a solver does not take a seminar on these terms, or nothing when it does. */
    public static Optional<String> objection(Solver solver, Seminar written, Terms terms) {
        Solver chosen = solver instanceof ForwardingSolver front ? front.solver : solver;
        if (chosen instanceof Combination combination) {
            return combination.parts().stream()
                    .flatMap(part ->
                            objection(part, written, terms)
                                    .map(why -> "Leave out " + part.name() + ". " + why)
                                    .stream())
                    .findFirst();
        }
        Seminar seminar = seminarFor(solver, written, terms);
        Set<Feature> lacking = Feature.usedBy(seminar);
        lacking.addAll(terms.features());
        lacking.removeAll(solver.features());
        if (lacking.isEmpty()) {
            return solver.declines(seminar);
        }
        List<String> described = new ArrayList<>();
        for (Feature feature : lacking) {
            described.add(feature.description());
        }
        String remedy = solver.name().equals(Auto.NAME)
                ? "Install lectern-exact and lectern-heuristic."
                : "The solver auto handles every rule.";
        return Optional.of("It does not handle " + Words.or(described) + ". " + remedy);
    }

    /** Returns the seminar as a solver gets it: without rules, where it knows none and can do without. */
    static Seminar seminarFor(Solver solver, Seminar written, Terms terms) {
        return written.rules().isEmpty() || solver.features().contains(Feature.RULES)
                ? written
                : CompiledSeminar.of(written, terms).withoutRules().orElse(written);
    }

    /** Throws {@link RequestException} where the solver does not have an option, or does not take its value. */
    public static void checkOptions(Solver solver, Map<String, String> options) {
        for (Map.Entry<String, String> given : options.entrySet()) {
            // Solvers of a combination may each have an option of this name.
            for (SolverOption option : declared(solver, given.getKey())) {
                option.objection(given.getValue()).ifPresent(objection -> {
                    throw new RequestException(objection);
                });
            }
        }
    }

    static List<SolverOption> declared(Solver solver, String name) {
        List<SolverOption> found = new ArrayList<>(solver.options());
        found.removeIf(option -> !option.name().equals(name));
        if (!found.isEmpty()) {
            return found;
        }
        List<String> names =
                solver.options().stream().map(SolverOption::name).distinct().toList();
        throw new RequestException(
                "Solver " + solver.name() + " has no option \"" + name + "\"." + Nearest.hint(name, names)
                        + (names.isEmpty() ? " It has no options." : " It has " + Words.and(names) + "."));
    }
}
