package org.lectern.study;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lectern.Fault;
import org.lectern.Request;
import org.lectern.RequestException;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.study.results.RunStatus;

/** The work of a run's own process. */
public final class RunProcess {
    private static final long LOOK_MILLIS = 250;

    private RunProcess() {}

    /** Ends this process soon after the study's, however that one ends. */
    public static void endWith(long parent) {
        Thread watch = new Thread(() -> watch(parent), "lectern-parent");
        watch.setDaemon(true);
        watch.start();
    }

    /** Solves, and tells the journal of each step and of the end. */
    public static void solve(Request request, Path journalFile) throws IOException {
        try (Journal journal = new Journal(journalFile)) {
            request.withoutExplanation().onProgress(now -> journal.point(now.elapsed(), now.cost(), now.bound()));
            journal.began();
            long began = System.nanoTime();
            try {
                Result result = request.solve();
                journal.point(result.elapsed(), result.cost(), result.bound());
                journal.end(endingOf(result), result.elapsed(), noteOn(result));
            } catch (RequestException refusal) {
                journal.end(RunStatus.DECLINED, Duration.ofNanos(System.nanoTime() - began), "" + refusal.getMessage());
            }
        }
    }

    /** Ends this process and any that a solver started, without waiting for what a plugin has left running. */
    public static void halt(int status) {
        try {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        } finally {
            Runtime.getRuntime().halt(status);
        }
    }

    private static RunStatus endingOf(Result result) {
        if (result.faults().stream().anyMatch(fault -> fault.kind() != Fault.Kind.OVERRAN)) {
            return RunStatus.FAULT;
        }
        return result.stop() == Stop.OUT_OF_MEMORY
                ? RunStatus.OUT_OF_MEMORY
                : RunStatus.of(result.status().word()).orElseThrow();
    }

    private static String noteOn(Result result) {
        for (Fault fault : result.faults()) {
            fault.cause().ifPresent(cause -> cause.printStackTrace(System.err));
        }
        return result.stop() == Stop.OUT_OF_MEMORY
                ? RunLauncher.HEAP_RAN_OUT
                : result.faults().stream().map(Fault::message).collect(Collectors.joining(" "));
    }

    private static void watch(long parent) {
        while (!isOrphan(parent)) {
            try {
                Thread.sleep(LOOK_MILLIS);
            } catch (InterruptedException byAPlugin) {
                // The watch must outlast whatever a solver does to other threads.
            }
        }
        halt(1);
    }

    private static boolean isOrphan(long parent) {
        try {
            Optional<ProcessHandle> elder = ProcessHandle.current().parent();
            while (elder.isPresent() && elder.get().pid() != parent) {
                elder = elder.get().parent();
            }
            return elder.isEmpty();
        } catch (OutOfMemoryError whileTheSolverFillsTheHeap) {
            return false;
        }
    }
}
