package org.lectern.engine;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.model.Seminar;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;
import org.lectern.solver.Terms;

/** The default solver: {@code flow} where that is exact, and otherwise {@code exact} beside {@code search} or {@code anneal}. */
public final class Auto implements Solver {
    public static final String NAME = "auto";

    private static final List<String> POLYNOMIAL = List.of("flow");
    private static final List<String> GENERAL = List.of("search", "anneal", "exact");

    private final List<Solver> polynomial;
    private final List<Solver> general;

    /** Takes the solvers that are installed. Any of the built-in ones may be missing. */
    public Auto(List<Solver> installed) {
        polynomial = named(POLYNOMIAL, installed);
        general = named(GENERAL, installed);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String summary() {
        return "Uses flow where that is exact, and otherwise exact beside search, or beside anneal where the cost lies between lectures.";
    }

    @Override
    public Set<Feature> features() {
        Set<Feature> features = EnumSet.noneOf(Feature.class);
        for (Solver solver : members()) {
            features.addAll(solver.features());
        }
        return features;
    }

    @Override
    public List<SolverOption> options() {
        return new Combination(members()).options();
    }

    @Override
    public Optional<String> declines(Seminar seminar) {
        if (!applying(general, seminar, Terms.PLAIN).isEmpty()
                || !applying(polynomial, seminar, Terms.PLAIN).isEmpty()) {
            return Optional.empty();
        }
        return Optional.of("It needs the solver exact or search. Install lectern-exact and lectern-heuristic.");
    }

    @Override
    public int usableThreads(Run run) {
        return Integer.MAX_VALUE;
    }

    @Override
    public void solve(Run run) {
        new Combination(applying(polynomial, run.seminar(), run.terms())).solve(run);
        if (!run.shouldStop()) {
            List<Solver> chosen = applying(general, run.seminar(), run.terms());
            if (named(List.of("search", "anneal"), chosen).size() == 2) {
                chosen.removeAll(named(List.of(CompiledSeminar.of(run).suitsPrices() ? "anneal" : "search"), chosen));
            }
            new Combination(chosen).solve(run);
        }
    }

    private List<Solver> members() {
        List<Solver> members = new ArrayList<>(polynomial);
        members.addAll(general);
        return members;
    }

    private static List<Solver> applying(List<Solver> solvers, Seminar seminar, Terms terms) {
        List<Solver> applying = new ArrayList<>();
        for (Solver solver : solvers) {
            if (Engine.objection(solver, seminar, terms).isEmpty()) {
                applying.add(solver);
            }
        }
        return applying;
    }

    private static List<Solver> named(List<String> names, List<Solver> installed) {
        List<Solver> found = new ArrayList<>();
        for (String name : names) {
            for (Solver solver : installed) {
                if (solver.name().equals(name)) {
                    found.add(solver);
                }
            }
        }
        return found;
    }
}
