package org.lectern.conformance;

import java.time.Duration;

/** Tells a solver that was late from one that a busy machine kept waiting. */
final class Contention {
    private static final long SAMPLE_NANOS = 200_000_000;
    private static final long PAUSE_NANOS = 200_000;
    private static final long FAIR_WORK_NANOS = 100_000_000;

    private Contention() {}

    /** Returns whether a moment's work would take this long now, by the share of a core that this thread gets. */
    static boolean explains(Duration delay) {
        long began = System.nanoTime();
        long last = began;
        long running = 0;
        while (last - began < SAMPLE_NANOS) {
            long now = System.nanoTime();
            running += now - last < PAUSE_NANOS ? now - last : 0;
            last = now;
        }
        return delay.toNanos() * ((double) running / (double) (last - began)) < FAIR_WORK_NANOS;
    }
}
