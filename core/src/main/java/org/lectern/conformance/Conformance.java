package org.lectern.conformance;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lectern.engine.Engine;
import org.lectern.solver.Solver;

/**
 * Runs a solver on a few hundred small seminars, and holds what it says against enumeration. In a test of any framework:
 *
 * <pre>{@code Conformance.verify(new Greedy());}</pre>
 *
 * <p>It takes a few seconds, even for a solver that runs until it is stopped. The seminar of each failure is shrunk until
 * nothing more can go, and saved as a file that {@code lectern solve} reads.
 */
public final class Conformance {
    private final Solver solver;
    private final Map<String, String> options = new LinkedHashMap<>();
    private long seed = 1;
    private Path folder = Path.of("target", "conformance");

    private Conformance(Solver solver) {
        this.solver = solver;
    }

    /** Runs the suite with its defaults, and throws an {@link AssertionError} with the report where a check fails. */
    public static void verify(Solver solver) {
        of(solver).run().assertPassed();
    }

    /** Starts a run of the suite whose settings are yet to be made. */
    public static Conformance of(Solver solver) {
        return new Conformance(solver);
    }

    /** Sets one of the solver's options. */
    public Conformance option(String name, String value) {
        options.put(name, value);
        return this;
    }

    /** Picks other seminars. The default is 1. */
    public Conformance seed(long seed) {
        this.seed = seed;
        return this;
    }

    /** Sets where failing seminars go. The default is {@code target/conformance}, which is made only when needed. */
    public Conformance folder(Path folder) {
        this.folder = folder;
        return this;
    }

    /**
     * Runs every check.
     *
     * @throws org.lectern.RequestException if the solver does not take an option
     * @throws java.util.concurrent.CancellationException if this thread is interrupted
     */
    public Report run() {
        Engine.checkOptions(solver, options);
        Suite suite = new Suite(new Harness(solver, options), solver.features(), seed);
        return new Report(solver.name(), suite.run(), new Reproduction(solver.name(), options, folder));
    }
}
