package org.lectern;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lectern.engine.Deadline;
import org.lectern.explain.Decider;
import org.lectern.explain.Leeway;
import org.lectern.explain.Scout;
import org.lectern.model.Schedule;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** Sleeps beside a solver, and sends the scout out when that has had no schedule for a while. It serves one run. */
final class Lookout implements Runnable {
    private static final long PATIENCE_MICROS = 500_000;
    private static final long PATIENCE_MICROS_A_LECTURE = 100;
    private static final double SHARE_OF_THE_TIME = 0.3;

    private final Leeway leeway;
    private final Run run;
    private final Decider decider;
    private final CountDownLatch solved = new CountDownLatch(1);
    private final Cancellation recall = new Cancellation();
    private @Nullable Schedule fallback;
    private @Nullable Throwable failure;

    Lookout(Leeway leeway, Run run, Decider decider) {
        this.leeway = leeway;
        this.run = run;
        this.decider = decider;
    }

    /** The scout's schedule is a last resort: offered sooner, it would make the answer depend on the clock. */
    void watch(Solver solver) {
        Thread thread = new Thread(this, "lectern-lookout");
        thread.setDaemon(true);
        thread.start();
        try {
            solver.solve(run);
        } finally {
            recall.cancel();
            solved.countDown();
            join(thread);
        }
        if (failure != null) {
            throw new IllegalStateException("The search for a conflict failed.", failure);
        }
        if (fallback != null && run.best().isEmpty()) {
            run.offer(fallback);
        }
    }

    @Override
    public void run() {
        try {
            long patience = PATIENCE_MICROS
                    + PATIENCE_MICROS_A_LECTURE * leeway.indexed().lectures();
            if (!solved.await(patience, TimeUnit.MICROSECONDS) && run.best().isEmpty()) {
                Deadline deadline = Deadline.after(run.timeLeft(), recall).share(SHARE_OF_THE_TIME);
                Scout.Report report = Scout.explore(leeway, decider, deadline, run.seed());
                report.conflict().ifPresent(run::claimInfeasible);
                fallback = report.schedule().orElse(null);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (OutOfMemoryError e) {
            // The solver goes on without this help, and says so itself if it runs out too.
            fallback = null;
        } catch (RuntimeException e) {
            failure = e;
        }
    }

    private static void join(Thread thread) {
        try {
            thread.join();
        } catch (InterruptedException leftBehind) {
            Thread.currentThread().interrupt();
        }
    }
}
