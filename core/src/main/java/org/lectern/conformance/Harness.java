package org.lectern.conformance;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.lectern.Cancellation;
import org.lectern.Fault;
import org.lectern.RequestException;
import org.lectern.engine.Deadline;
import org.lectern.engine.Engine;
import org.lectern.engine.Job;
import org.lectern.engine.Outcome;
import org.lectern.solver.Solver;

/** Runs the solver through the same engine as a real solve. Each method returns nothing where the solver declines. */
final class Harness {
    private static final int ATTEMPTS = 3;
    // About how long the engine waits for a solver to stop.
    private static final Duration GRACE = Duration.ofMillis(300);
    private static final Duration PATIENCE = Duration.ofSeconds(3);
    private static final Duration FIRST_LIMIT = Duration.ofSeconds(1);
    private static final Duration LIMIT_IF_CANCELLED = Duration.ofSeconds(2);

    private final Solver solver;
    private final Map<String, String> options;
    private String refusal = "";

    Harness(Solver solver, Map<String, String> options) {
        this.solver = solver;
        this.options = options;
    }

    /** Gives the solver a run in which to load its classes and libraries, and ends it at the first schedule. */
    Optional<TestRun> warmUp(TestCase problem) {
        Cancellation cancellation = new Cancellation();
        ObservedSolver observed = new ObservedSolver(solver, () -> {}, cancellation::cancel);
        return attempt(problem, observed, FIRST_LIMIT, cancellation, PATIENCE.multipliedBy(3));
    }

    Optional<TestRun> run(TestCase problem, Duration limit) {
        return persist(() ->
                attempt(problem, new ObservedSolver(solver, () -> {}, () -> {}), limit, new Cancellation(), PATIENCE));
    }

    /** Cancels the run when the solver has been at work for a while. */
    Optional<TestRun> cancel(TestCase problem, Duration after) {
        return persist(() -> {
            Cancellation cancellation = new Cancellation();
            Thread timer = new Thread(() -> cancelAfter(after, cancellation), "lectern-conformance");
            try {
                ObservedSolver observed = new ObservedSolver(solver, timer::start, () -> {});
                return attempt(problem, observed, LIMIT_IF_CANCELLED, cancellation, PATIENCE);
            } finally {
                timer.interrupt();
            }
        });
    }

    /** Returns why the solver last declined. */
    String refusal() {
        return refusal;
    }

    /** A busy machine can make any solver late once, so lateness counts only when it happens every time. */
    private static Optional<TestRun> persist(Supplier<Optional<TestRun>> attempt) {
        Optional<TestRun> trial = attempt.get();
        for (int n = 1;
                n < ATTEMPTS
                        && trial.filter(late -> late.overran() && late.returned())
                                .isPresent();
                n++) {
            trial = attempt.get();
        }
        return trial;
    }

    private Optional<TestRun> attempt(
            TestCase problem, ObservedSolver observed, Duration limit, Cancellation cancellation, Duration patience) {
        Deadline deadline = Deadline.after(limit, cancellation::isCancelled);
        Job job = new Job(observed, problem.seminar(), deadline)
                .terms(problem.terms())
                .strict()
                .options(options)
                .seed(problem.seed())
                .threads(problem.threads())
                .listener(
                        (best, cost, bound) -> observed.look(deadline.elapsed().compareTo(deadline.left()) < 0));
        try {
            Outcome outcome = Engine.run(job);
            Duration elapsed = deadline.elapsed();
            if (Thread.interrupted()) {
                throw new InterruptedException();
            }
            boolean returned = observed.awaitReturn(patience);
            Duration delay = deadline.elapsed().minus(elapsed).plus(GRACE);
            boolean overran = outcome.faults().stream().anyMatch(fault -> fault.kind() == Fault.Kind.OVERRAN)
                    && !(returned && observed.wasRunning() && Contention.explains(delay));
            return Optional.of(new TestRun(problem, outcome, limit, elapsed, observed.first(), overran, returned));
        } catch (RequestException declined) {
            refusal = String.valueOf(declined.getMessage());
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("The conformance suite was interrupted.");
        }
    }

    private static void cancelAfter(Duration delay, Cancellation cancellation) {
        try {
            Thread.sleep(delay.toMillis());
            cancellation.cancel();
        } catch (InterruptedException runIsOver) {
            Thread.currentThread().interrupt();
        }
    }
}
