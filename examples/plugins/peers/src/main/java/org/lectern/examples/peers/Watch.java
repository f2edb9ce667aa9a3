package org.lectern.examples.peers;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import org.lectern.solver.Run;

/** Connects a library's blocking call, which never asks {@link Run#shouldStop()}, to a run. */
public final class Watch {
    private static final long LOOK_MILLIS = 5;
    private static final Duration PATIENCE = Duration.ofMillis(250);

    private Watch() {}

    /**
     * Makes the call on another thread. Every few milliseconds, {@code look} hears whether the call should stop. One
     * that does not stop soon is left to reach its own time limit.
     */
    public static void over(Run run, Runnable call, Consumer<Boolean> look) {
        FutureTask<Boolean> task = new FutureTask<>(call, true);
        Thread thread = new Thread(task, "peer");
        thread.setDaemon(true);
        thread.start();
        while (!run.shouldStop()) {
            if (isDone(task)) {
                return;
            }
            look.accept(false);
        }
        long asked = System.nanoTime();
        do {
            look.accept(true);
        } while (!isDone(task) && System.nanoTime() - asked < PATIENCE.toNanos());
    }

    private static boolean isDone(FutureTask<Boolean> task) {
        try {
            return task.get(LOOK_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
            return false;
        } catch (InterruptedException e) {
            // Lectern interrupts only a solver that it has given up on. The library must still be told to stop.
            return false;
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException(e.getCause());
        }
    }
}
