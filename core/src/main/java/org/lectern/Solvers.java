package org.lectern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import org.lectern.engine.Auto;
import org.lectern.engine.Combination;
import org.lectern.solver.Solver;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/** An immutable set of solvers by name. It always holds {@code auto}, which runs the built-in ones that it finds here. */
public final class Solvers {
    private final List<Solver> others;
    private final Solver auto;

    private Solvers(List<Solver> others) {
        this.others = List.copyOf(others);
        this.auto = new Auto(this.others);
    }

    /** Returns the solvers on the module path or class path, as {@link ServiceLoader} finds them. */
    public static Solvers installed() {
        List<Solver> found = new ArrayList<>();
        for (Solver solver : ServiceLoader.load(Solver.class)) {
            found.add(solver);
        }
        found.sort(Comparator.comparing(Solver::name));
        return of(found);
    }

    /** Returns these solvers, or throws {@link IllegalArgumentException} where two have one name. */
    public static Solvers of(List<? extends Solver> solvers) {
        Solvers all = new Solvers(List.of());
        for (Solver solver : solvers) {
            all = all.with(solver);
        }
        return all;
    }

    /** Returns these solvers and one more, or throws {@link IllegalArgumentException} where its name is taken. */
    public Solvers with(Solver solver) {
        if (find(solver.name()).isPresent()) {
            throw new IllegalArgumentException("There is already a solver named \"" + solver.name() + "\".");
        }
        List<Solver> more = new ArrayList<>(others);
        more.add(solver);
        return new Solvers(more);
    }

    /** Returns every solver, {@code auto} first. */
    public List<Solver> all() {
        List<Solver> all = new ArrayList<>(others);
        all.add(0, auto);
        return List.copyOf(all);
    }

    /** Returns the solver with this name, if there is one. */
    public Optional<Solver> find(String name) {
        for (Solver solver : all()) {
            if (solver.name().equals(name)) {
                return Optional.of(solver);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the solver with this name, or throws a {@link RequestException} that names the nearest. Names that are joined
     * by plus signs, such as {@code anneal+exact}, give a solver that runs them all on one run.
     */
    public Solver named(String name) {
        List<Solver> parts = new ArrayList<>();
        List<String> words = List.of(name.split("\\+", -1));
        for (int from = 0, to; from < words.size(); from = to) {
            // A plugin's own name may hold a plus sign, so the longest known name is taken.
            to = words.size();
            while (to > from + 1
                    && find(String.join("+", words.subList(from, to))).isEmpty()) {
                to--;
            }
            Solver part = one(String.join("+", words.subList(from, to)));
            if (parts.contains(part)) {
                throw new RequestException("\"" + name + "\" names " + part.name() + " twice. Name each solver once.");
            }
            parts.add(part);
        }
        return parts.size() == 1 ? parts.get(0) : new Combination(List.copyOf(parts));
    }

    private Solver one(String name) {
        Optional<Solver> solver = find(name);
        if (solver.isEmpty()) {
            List<String> names = all().stream().map(Solver::name).toList();
            throw new RequestException("There is no solver \"" + name + "\"." + Nearest.hint(name, names)
                    + " The solvers are " + Words.and(names) + ".");
        }
        return solver.get();
    }
}
