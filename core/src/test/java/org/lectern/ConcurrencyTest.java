package org.lectern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.MockSolvers.POOR_AT_10;
import static org.lectern.MockSolvers.SEMINAR;
import static org.lectern.MockSolvers.request;
import static org.lectern.MockSolvers.solver;
import static org.lectern.MockSolvers.workUntilStopped;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Phaser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.conformance.Enumeration;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Seminar;
import org.lectern.solver.Solver;

class ConcurrencyTest {
    @Test
    void solvesSideBySideOnOneSolverEachGetTheirOwnAnswer() throws Exception {
        int solves = 6;
        Phaser allAtWork = new Phaser(solves);
        Solver shared = solver("mock", run -> {
            Enumeration all = Enumeration.of(run.seminar());
            run.offer(all.best().orElseThrow());
            allAtWork.arriveAndAwaitAdvance();
            run.offerBound(all.leastCost().orElseThrow());
        });
        ExecutorService callers = Executors.newFixedThreadPool(solves);
        List<Future<Result>> results = new ArrayList<>();
        for (int n = 0; n < solves; n++) {
            Seminar seminar = SEMINAR.toBuilder()
                    .costs(CostTable.over(Axis.LECTURE).entry(n, "cuts").build())
                    .build();
            results.add(callers.submit(Lectern.request(seminar).solver(shared)::solve));
        }
        callers.shutdown();
        for (int n = 0; n < solves; n++) {
            Result result = results.get(n).get();
            assertEquals(Result.Status.OPTIMAL, result.status());
            assertEquals(3 + n, result.cost().orElseThrow().intValueExact());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aSolveLeavesNoThreadBehind(int threads) {
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        Solver search = solver("search", run -> {
            used.add(Thread.currentThread());
            workUntilStopped(run);
        });
        Solver exact = solver("exact", run -> {
            while (used.isEmpty() && !run.shouldStop()) {
                Thread.onSpinWait();
            }
            used.add(Thread.currentThread());
            run.offer(MockSolvers.BEST_AT_3);
            run.offerBound(3);
        });
        Set<Thread> before = Thread.getAllStackTraces().keySet();
        Result result = Lectern.request(SEMINAR)
                .solvers(Solvers.of(List.of(search, exact)))
                .threads(threads)
                .solve();
        assertEquals(Stop.PROVED, result.stop());
        assertEquals(2, used.size());
        assertEquals(
                List.of(),
                Thread.getAllStackTraces().keySet().stream()
                        .filter(thread -> !before.contains(thread))
                        .toList());
    }

    @Test
    void cancellingReturnsTheBestSoFar() {
        Cancellation cancellation = new Cancellation();
        Result result = request(run -> {
                    run.offer(POOR_AT_10);
                    workUntilStopped(run);
                })
                .cancellation(cancellation)
                .onProgress(progress -> progress.cost().ifPresent(cost -> cancellation.cancel()))
                .solve();
        assertEquals(Stop.CANCELLED, result.stop());
        assertEquals(Optional.of(POOR_AT_10), result.schedule());
    }

    @Test
    void interruptingTheCallerCancelsAndKeepsTheInterrupt() {
        Thread caller = Thread.currentThread();
        Result result = request(run -> {
                    run.offer(POOR_AT_10);
                    caller.interrupt();
                    workUntilStopped(run);
                })
                .solve();
        assertTrue(Thread.interrupted());
        assertEquals(Stop.CANCELLED, result.stop());
        assertEquals(Optional.of(POOR_AT_10), result.schedule());
    }

    @Test
    void runningOutOfTimeIsNotInfeasibility() {
        Result result =
                request(MockSolvers::workUntilStopped).timeLimit(Duration.ZERO).solve();
        assertEquals(Result.Status.UNKNOWN, result.status());
        assertEquals(Stop.TIME_LIMIT, result.stop());
    }

    @Test
    void aSolveStopsAtTheGapThatWasAskedFor() {
        Result result = request(run -> {
                    run.offer(POOR_AT_10);
                    run.offerBound(3);
                    workUntilStopped(run);
                })
                .gap(0.75)
                .solve();
        assertEquals(Result.Status.FEASIBLE, result.status());
        assertEquals(Stop.GAP_REACHED, result.stop());
        assertEquals(0.7, result.gap().orElseThrow(), 1e-12);
    }
}
