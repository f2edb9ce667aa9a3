package org.lectern.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lectern.RequestException;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;
import org.lectern.solver.Terms;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/** Runs a solver on a seminar, and trusts nothing that it can check. */
public final class Engine {
    private Engine() {}

    /** Runs the job, or throws {@link RequestException} where an option is wrong or the solver does not apply. */
    public static Outcome run(Job job) {
        checkOptions(job.solver, job.options);
        RunState state = new RunState(job);
        Portfolio portfolio = new Portfolio(state, List.of(job.solver), job.threads, true);
        portfolio.start();
        portfolio.await();
        Optional<String> refusal = state.refusal();
        if (refusal.isPresent()) {
            throw new RequestException(refusal.get());
        }
        return state.close();
    }

    /** Returns why a solver does not take a seminar on these terms, or nothing when it does. */
    public static Optional<String> objection(Solver solver, Seminar seminar, Terms terms) {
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

    /** Throws {@link RequestException} where the solver does not have an option, or does not take its value. */
    public static void checkOptions(Solver solver, Map<String, String> options) {
        for (Map.Entry<String, String> given : options.entrySet()) {
            Optional<String> objection = declared(solver, given.getKey()).objection(given.getValue());
            if (objection.isPresent()) {
                throw new RequestException(objection.get());
            }
        }
    }

    static SolverOption declared(Solver solver, String name) {
        List<String> names = new ArrayList<>();
        for (SolverOption option : solver.options()) {
            if (option.name().equals(name)) {
                return option;
            }
            names.add(option.name());
        }
        throw new RequestException(
                "Solver " + solver.name() + " has no option \"" + name + "\"." + Nearest.hint(name, names)
                        + (names.isEmpty() ? " It has no options." : " It has " + Words.and(names) + "."));
    }
}
