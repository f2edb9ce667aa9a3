package org.lectern.cli.plugin;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;

/** A plugin's solver. What it says of itself is asked once, so none of its code runs later outside a watched run. */
record PluginSolver(
        String name,
        String summary,
        Set<Feature> features,
        List<SolverOption> options,
        Path origin,
        Solver solver,
        ClassLoader loader)
        implements Solver {

    /** Runs the plugin's code, on a thread that is the plugin's to keep. */
    static Solver of(PluginLayer layer, String provider, Path origin) throws ReflectiveOperationException {
        Thread.currentThread().setContextClassLoader(layer.loader());
        Solver solver = layer.make(provider);
        String name = given(solver.name(), "name()");
        // Commas, colons and the like part the names and options in a list of solvers.
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._+-]*")) {
            throw new LoadFailures.Flaw("has the name \"" + name + "\". Use letters, digits and hyphens.");
        }
        return new PluginSolver(
                name,
                given(solver.summary(), "summary()"),
                Set.copyOf(given(solver.features(), "features()")),
                List.copyOf(given(solver.options(), "options()")),
                origin,
                solver,
                layer.loader());
    }

    @Override
    public Optional<String> declines(Seminar seminar) {
        return inPlugin(() -> solver.declines(seminar));
    }

    @Override
    public int usableThreads(Run run) {
        return inPlugin(() -> solver.usableThreads(run));
    }

    @Override
    public void solve(Run run) {
        inPlugin(() -> {
            solver.solve(run);
            return run;
        });
    }

    /** Libraries look for their classes and services through the thread's class loader. */
    private <T> T inPlugin(Supplier<T> code) {
        ClassLoader earlier = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(loader);
        try {
            return code.get();
        } finally {
            Thread.currentThread().setContextClassLoader(earlier);
        }
    }

    private static <T> T given(@Nullable T value, String method) {
        if (value == null) {
            throw new LoadFailures.Flaw("returns null from " + method + ".");
        }
        return value;
    }
}
