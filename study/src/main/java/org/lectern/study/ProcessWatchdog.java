package org.lectern.study;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;
import org.lectern.Cancellation;
import org.lectern.study.results.RunStatus;
import org.lectern.study.results.Study;

/** Holds a run's process to its time and its memory, and leaves none of it running. */
final class ProcessWatchdog {
    private static final long LOOK_MILLIS = 50;
    private static final int LOOKS_PER_CENSUS = 20;
    private static final double START_SECONDS = 300;
    private static final double GRACE_SECONDS = 3;

    private final Process process;
    private final Path journal;
    private final Study.RunLimits terms;
    private final LongSupplier clock;
    private final Set<ProcessHandle> descendants = new HashSet<>();
    private OptionalDouble peak = OptionalDouble.empty();
    private long since;
    private boolean solving;
    private double seconds;

    ProcessWatchdog(Process process, Path journal, Study.RunLimits terms, LongSupplier clock) {
        this.process = process;
        this.journal = journal;
        this.terms = terms;
        this.clock = clock;
        since = clock.getAsLong();
    }

    /** Waits for the end of the process or a cancellation. Returns the end that the watch itself put to it, if any. */
    Optional<Journal.LastEvent> await(Cancellation cancellation) throws InterruptedException {
        try {
            for (int looks = 1;
                    !process.waitFor(LOOK_MILLIS, TimeUnit.MILLISECONDS) && !cancellation.isCancelled();
                    looks++) {
                look();
                if (looks % LOOKS_PER_CENSUS == 0) {
                    process.descendants().forEach(descendants::add);
                }
                if (peak.orElse(0) > terms.megabytes()) {
                    return Optional.of(end(RunStatus.OUT_OF_MEMORY, RunLauncher.outgrew(terms)));
                }
                if (seconds > (solving ? terms.seconds() + GRACE_SECONDS : START_SECONDS)) {
                    String when = solving ? "well after its time limit." : "before it began to solve.";
                    return Optional.of(end(RunStatus.KILLED, "The process hung, and was ended " + when));
                }
            }
            look();
            return Optional.empty();
        } finally {
            if (process.isAlive()) {
                process.descendants().forEach(descendants::add);
            }
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            process.onExit().join();
        }
    }

    /** Returns an end with the time and the memory as they were seen from outside. */
    Journal.LastEvent end(RunStatus ending, String note) {
        return new Journal.LastEvent(ending, solving ? Math.round(1000 * seconds) / 1000.0 : 0, peak, note);
    }

    private void look() {
        if (!solving && journal.toFile().length() > 0) {
            solving = true;
            since = clock.getAsLong();
        }
        seconds = (clock.getAsLong() - since) / 1e9;
        OptionalDouble seen = process.isAlive() ? Hardware.peakMegabytes(process.pid()) : peak;
        peak = seen.isPresent() ? seen : peak;
    }
}
