package org.lectern.conformance;

import java.time.Duration;
import java.util.Optional;
import java.util.Set;
import org.lectern.Stop;
import org.lectern.engine.Outcome;
import org.lectern.model.Schedule;

/**
 * One run of the solver, as the suite saw it.
 *
 * @param first the first schedule, if it came too early for the time limit to have shaped it
 * @param overran whether it went on for long after it was asked to stop
 * @param returned false where the solver's thread is still at work
 */
record TestRun(
        TestCase problem,
        Outcome outcome,
        Duration limit,
        Duration elapsed,
        Optional<Schedule> first,
        boolean overran,
        boolean returned) {

    boolean answered() {
        return outcome.schedule().isPresent()
                || outcome.bound().isPresent()
                || outcome.conflict().isPresent();
    }

    /** Returns whether the solver ended of its own accord. One that watches the clock may return a little early. */
    boolean finished() {
        return outcome.stop() != Stop.CANCELLED && elapsed.compareTo(limit.dividedBy(2)) < 0;
    }

    boolean isComparableTo(TestRun other) {
        return (first.isPresent() && other.first.isPresent()) || (finished() && other.finished());
    }

    boolean differsFrom(TestRun other) {
        return (first.isPresent() && other.first.isPresent() && !areAlike(first, other.first))
                || (finished() && other.finished() && !areAlike(outcome.schedule(), other.outcome.schedule()));
    }

    private static boolean areAlike(Optional<Schedule> one, Optional<Schedule> other) {
        return one.map(schedule -> Set.copyOf(schedule.placements()))
                .equals(other.map(schedule -> Set.copyOf(schedule.placements())));
    }
}
