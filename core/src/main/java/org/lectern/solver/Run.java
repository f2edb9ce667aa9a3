package org.lectern.solver;

import java.time.Duration;
import java.util.Collection;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/**
 * One solver's view of a solve: the task, the limits, and the place to offer answers. Solvers that share a run see each
 * other's schedules and bounds. Costs are whole numbers in the seminar's unit: see {@link Seminar#decimals()}.
 *
 * <p>Every method may be called from any thread. Only Lectern implements this interface, and may add methods to it.
 */
public interface Run {
    /**
     * Returns the seminar to schedule. A solver without {@link Feature#RULES} gets one without rules, where they can all be
     * dropped or said in other terms. It has the same ids, and the same schedules at the same costs.
     */
    Seminar seminar();

    /** Returns the seminar by position in its lists, with each lecture's own rules worked out. */
    IndexedSeminar indexed();

    /** Returns what is allowed and charged beyond the seminar. */
    Terms terms();

    /** Returns the seed of all randomness. With one thread, one seed should always give one schedule. */
    long seed();

    /** Returns whether the whole run has one thread. No choice should then depend on the clock, until the time is nearly up. */
    boolean isRepeatable();

    /** Returns how many threads the solver may keep busy. It grows when another solver on the run finishes. */
    int threads();

    /** Returns whether another solver is still at work on this run. */
    boolean hasCompany();

    /** Returns the value of one of the solver's {@link Solver#options()}, or its default. */
    String option(String name);

    /**
     * Returns whether the solver should return: the time is up, the user cancelled, or the gap has closed. It is cheap.
     * Ask every millisecond or so: solvers that share one thread take turns here.
     */
    boolean shouldStop();

    /** Returns the time until the deadline, which is never negative. */
    Duration timeLeft();

    /** Returns the best schedule so far. */
    Optional<Schedule> best();

    /** Returns the cost of the best schedule so far. */
    OptionalLong bestCost();

    /** Returns the highest bound so far. */
    OptionalLong bound();

    /** Has a schedule checked and priced, and kept if it is the best. An invalid one is a fault and ends the solver's turn. */
    void offer(Schedule schedule);

    /** Claims that no schedule costs less than this. A bound that reaches the best cost proves it optimal. */
    void offerBound(long units);

    /** Claims that there is no schedule. */
    void claimInfeasible();

    /** Claims that these lectures cannot all be placed, even with every other lecture gone. */
    void claimInfeasible(Collection<String> lectures);

    /** Returns the run's one object of this type, which the first solver to ask makes while the others wait. */
    <T> T shared(Class<T> type, Supplier<T> maker);
}
