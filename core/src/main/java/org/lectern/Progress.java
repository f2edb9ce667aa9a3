package org.lectern;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import org.lectern.model.Schedule;

/** The state of a solve at the moment when its cost or its bound improved. */
public final class Progress {
    /** What the figures count. Partial placing and re-planning minimise a count first. Later releases may add goals. */
    public enum Goal {
        /** Lectures left out. */
        UNPLACED,
        /** Lectures moved. */
        MOVES,
        /** The cost. */
        COST
    }

    private final Goal goal;
    private final Duration elapsed;
    private final Optional<Schedule> schedule;
    private final Optional<BigDecimal> cost;
    private final Optional<BigDecimal> bound;

    /** Takes the state as it is given. A solve makes these for its listener. */
    public Progress(
            Goal goal,
            Duration elapsed,
            Optional<Schedule> schedule,
            Optional<BigDecimal> cost,
            Optional<BigDecimal> bound) {
        this.goal = goal;
        this.elapsed = elapsed;
        this.schedule = schedule;
        this.cost = cost;
        this.bound = bound;
    }

    /** Returns what the cost and the bound count. */
    public Goal goal() {
        return goal;
    }

    /** Returns the time since the solve began. */
    public Duration elapsed() {
        return elapsed;
    }

    /** Returns the best schedule so far, which has passed the checker. It may be partial where that was asked for. */
    public Optional<Schedule> schedule() {
        return schedule;
    }

    /** Returns the cost of the best schedule so far. */
    public Optional<BigDecimal> cost() {
        return cost;
    }

    /** Returns the highest bound so far. */
    public Optional<BigDecimal> bound() {
        return bound;
    }

    /** Returns the gap, as {@link Result#gap()} defines it. */
    public OptionalDouble gap() {
        return Gap.between(cost, bound);
    }
}
