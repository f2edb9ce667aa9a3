package org.lectern.solver;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.model.Seminar;

/**
 * An algorithm that users pick by name. Implementations are found by {@link java.util.ServiceLoader}. One instance may
 * serve several runs at once, so it keeps no state in its fields.
 */
public interface Solver {
    /** Returns the name that users type, such as {@code greedy}. */
    String name();

    /** Returns one line on what the solver does. */
    String summary();

    /** Returns the features that the solver honours. It is never handed a run that uses another. */
    default Set<Feature> features() {
        return Set.of();
    }

    /** Returns the options that users may set. */
    default List<SolverOption> options() {
        return List.of();
    }

    /** Returns why the solver cannot take this seminar, in words that a user can act on; or nothing when it can. */
    default Optional<String> declines(Seminar seminar) {
        return Optional.empty();
    }

    /**
     * Returns how many threads the solver could keep busy on this run. Where several solvers share a run, those that one
     * cannot use go to another. It is asked once, before {@link #solve}. A solver on its own is given every thread.
     */
    default int usableThreads(Run run) {
        return 1;
    }

    /** Offers schedules and bounds to the run, and returns when it has no more to give or {@link Run#shouldStop()}. */
    void solve(Run run);
}
