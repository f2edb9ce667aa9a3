package org.lectern.plan;

import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.lectern.engine.Deadline;
import org.lectern.explain.ConflictSearch;
import org.lectern.explain.FeasibilityOracle;
import org.lectern.model.Schedule;
import org.lectern.presolve.LectureDomains;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** Waits beside a solver, and looks for a conflict when that has had no schedule for a while. It serves one run. */
final class BackgroundConflictSearch implements Runnable {
    private static final long PATIENCE_MICROS = 500_000;
    private static final long PATIENCE_MICROS_A_LECTURE = 100;
    private static final double SHARE_OF_THE_TIME = 0.3;

    private final LectureDomains domains;
    private final Run run;
    private final FeasibilityOracle oracle;
    private final CountDownLatch solved = new CountDownLatch(1);

    private @Nullable Schedule fallback;
    private @Nullable Throwable failure;

    BackgroundConflictSearch(LectureDomains domains, Run run, FeasibilityOracle oracle) {
        this.domains = domains;
        this.run = run;
        this.oracle = oracle;
    }

    /** A schedule found on the way is a last resort: offered sooner, it would make the answer depend on the clock. */
    void watch(Solver solver) {
        Thread thread = new Thread(this, "lectern-conflict-search");
        thread.setDaemon(true);
        thread.start();
        try {
            solver.solve(run);
        } finally {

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
            long patience = PATIENCE_MICROS + PATIENCE_MICROS_A_LECTURE * domains.indexed.lectures();
            if (!solved.await(patience, TimeUnit.MICROSECONDS) && run.best().isEmpty()) {
                Deadline deadline = Deadline.after(run.timeLeft(), () -> solved.getCount() == 0)
                        .share(SHARE_OF_THE_TIME);
                ConflictSearch.Discovery report = ConflictSearch.explore(domains, oracle, deadline, run.seed());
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
