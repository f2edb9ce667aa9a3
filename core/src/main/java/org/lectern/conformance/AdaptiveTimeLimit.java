package org.lectern.conformance;

import java.time.Duration;
import org.lectern.Stop;

/**
 * The time limit for tiny seminars. It settles at a few times what the solver needs to finish, or for one that never
 * finishes, near what it needs for a schedule. So a proof is seldom cut short, and a heuristic is not waited for.
 */
final class AdaptiveTimeLimit {
    private static final long LEAST_NANOS = 4_000_000;
    private static final long MOST_NANOS = 1_000_000_000;

    private long nanos = 50_000_000;

    Duration limit() {
        return Duration.ofNanos(nanos);
    }

    void learn(TestRun trial, boolean hasSchedule) {
        long next = nanos * 3 / 4;
        if (trial.finished() || trial.outcome().stop() == Stop.PROVED) {
            next = Math.max(next, 4 * trial.elapsed().toNanos());
        } else if (hasSchedule && trial.outcome().schedule().isEmpty()) {
            next = 2 * nanos;
        }
        nanos = Math.max(LEAST_NANOS, Math.min(MOST_NANOS, next));
    }
}
