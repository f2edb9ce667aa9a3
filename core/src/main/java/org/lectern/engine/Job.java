package org.lectern.engine;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Solver;
import org.lectern.solver.Terms;

/** One run of one solver, as it is asked for. A request may take several. */
public final class Job {
    /** Hears of each better cost or bound, in units. */
    public interface Listener {
        void improved(Optional<Schedule> best, OptionalLong cost, OptionalLong bound);
    }

    final Solver solver;
    final Seminar seminar;
    final Deadline deadline;
    Terms terms = Terms.PLAIN;
    Map<String, String> options = Map.of();
    long seed = 1;
    int threads = 1;
    double gap;
    long polls = Long.MAX_VALUE;
    boolean strict;

    @Nullable
    Schedule start;

    @Nullable
    Listener listener;

    public Job(Solver solver, Seminar seminar, Deadline deadline) {
        this.solver = solver;
        this.seminar = seminar;
        this.deadline = deadline;
    }

    /** The terms' prices, times the number of lectures, must keep the total within {@code Amounts.MAX_TOTAL}. */
    public Job terms(Terms terms) {
        this.terms = terms;
        return this;
    }

    public Job options(Map<String, String> options) {
        this.options = options;
        return this;
    }

    public Job seed(long seed) {
        this.seed = seed;
        return this;
    }

    public Job threads(int threads) {
        this.threads = threads;
        return this;
    }

    public Job gap(double gap) {
        this.gap = gap;
        return this;
    }

    /** Ends the run after this many calls to {@code shouldStop}: a limit on work, which does not depend on the clock. */
    public Job polls(long polls) {
        this.polls = polls;
        return this;
    }

    /** Reports a built-in solver that is late, as a plugin always is. */
    public Job strict() {
        strict = true;
        return this;
    }

    /** Begins with this schedule as the best, if it is valid under the terms. */
    public Job start(Schedule start) {
        this.start = start;
        return this;
    }

    public Job listener(Listener listener) {
        this.listener = listener;
        return this;
    }
}
