package org.lectern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.MockSolvers.BEST_AT_3;
import static org.lectern.MockSolvers.CLASHING_AT_2;
import static org.lectern.MockSolvers.POOR_AT_10;
import static org.lectern.MockSolvers.SEMINAR;
import static org.lectern.MockSolvers.request;
import static org.lectern.MockSolvers.solver;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.never;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.when;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Solver;

class FaultySolverTest {
    private static Fault onlyFault(Result result, String solver, Fault.Kind kind) {
        assertEquals(List.of(kind), result.faults().stream().map(Fault::kind).toList());
        Fault fault = result.faults().get(0);
        assertEquals(solver, fault.solver());
        assertTrue(fault.message().contains(solver), fault.message());
        return fault;
    }

    private static void assertOnlyKnown(Schedule schedule, Result result) {
        assertEquals(Result.Status.FEASIBLE, result.status());
        assertEquals(Optional.of(schedule), result.schedule());
        assertEquals(Optional.empty(), result.bound());
    }

    @Test
    void anInvalidScheduleReachesNeitherTheResultNorTheProgress() {
        List<BigDecimal> heard = new ArrayList<>();
        Result result = request(run -> run.offer(CLASHING_AT_2))
                .onProgress(progress -> progress.cost().ifPresent(heard::add))
                .solve();
        onlyFault(result, "mock", Fault.Kind.INVALID_SCHEDULE);
        assertEquals(Result.Status.UNKNOWN, result.status());
        assertEquals(Stop.FAULT, result.stop());
        assertEquals(Optional.empty(), result.schedule());
        assertEquals(List.of(), heard);
    }

    @Test
    void aScheduleThatLeavesALectureOutIsInvalid() {
        Result result = request(
                        run -> run.offer(Schedule.of(BEST_AT_3.placements().subList(0, 1))))
                .solve();
        onlyFault(result, "mock", Fault.Kind.INVALID_SCHEDULE);
        assertEquals(Optional.empty(), result.schedule());
    }

    @Test
    void aBoundAboveAScheduleIsStruckWhicheverComesFirst() {
        Result boundFirst = request(run -> {
                    run.offerBound(4);
                    run.offer(BEST_AT_3);
                })
                .solve();
        Result boundLast = request(run -> {
                    run.offer(BEST_AT_3);
                    run.offerBound(4);
                })
                .solve();
        for (Result result : List.of(boundFirst, boundLast)) {
            onlyFault(result, "mock", Fault.Kind.FALSE_BOUND);
            assertOnlyKnown(BEST_AT_3, result);
        }
    }

    @Test
    void aSolverCaughtOnceCanProveNothingMore() {
        Result result = request(run -> {
                    run.offer(POOR_AT_10);
                    run.offer(CLASHING_AT_2);
                    run.offerBound(10);
                })
                .solve();
        onlyFault(result, "mock", Fault.Kind.INVALID_SCHEDULE);
        assertOnlyKnown(POOR_AT_10, result);
    }

    @Test
    void aClaimOfInfeasibilityFallsToASchedule() {
        Result result = request(run -> {
                    run.claimInfeasible();
                    run.offer(BEST_AT_3);
                })
                .solve();
        onlyFault(result, "mock", Fault.Kind.FALSE_INFEASIBILITY);
        assertOnlyKnown(BEST_AT_3, result);
    }

    @Test
    void aSolverThatThrowsKeepsItsScheduleAndLosesItsProof() {
        Error thrown = new StackOverflowError();
        Result result = request(run -> {
                    run.offer(POOR_AT_10);
                    run.offerBound(10);
                    throw thrown;
                })
                .solve();
        assertSame(thrown, onlyFault(result, "mock", Fault.Kind.THREW).cause().orElseThrow());
        assertOnlyKnown(POOR_AT_10, result);
    }

    @Test
    void aSolverThatThrowsWhenAskedWhetherItAppliesIsAtFault() {
        Solver solver = solver("mock", run -> run.offer(BEST_AT_3));
        when(solver.declines(any())).thenThrow(new IllegalStateException("broken"));
        Result result = Lectern.request(SEMINAR).solver(solver).solve();
        onlyFault(result, "mock", Fault.Kind.THREW);
        assertEquals(Result.Status.UNKNOWN, result.status());
    }

    @Test
    void aSolverThatHangsIsLeftBehindAndNotHeardAgain() {
        Cancellation cancellation = new Cancellation();
        CompletableFuture<Void> released = new CompletableFuture<>();
        CompletableFuture<Void> offeredLate = new CompletableFuture<>();
        List<BigDecimal> heard = new CopyOnWriteArrayList<>();
        Result result = request(run -> {
                    run.offer(POOR_AT_10);
                    cancellation.cancel();
                    released.join();
                    run.offer(BEST_AT_3);
                    offeredLate.complete(null);
                })
                .cancellation(cancellation)
                .onProgress(progress -> progress.cost().ifPresent(heard::add))
                .solve();
        released.complete(null);
        offeredLate.join();
        onlyFault(result, "mock", Fault.Kind.OVERRAN);
        assertOnlyKnown(POOR_AT_10, result);
        assertEquals(List.of(BigDecimal.TEN), heard.stream().distinct().toList());
    }

    @Test
    void runningOutOfMemoryKeepsTheBestScheduleAndIsNobodysFault() {
        Result result = request(run -> {
                    run.offer(POOR_AT_10);
                    throw new OutOfMemoryError();
                })
                .solve();
        assertEquals(Stop.OUT_OF_MEMORY, result.stop());
        assertEquals(List.of(), result.faults());
        assertOnlyKnown(POOR_AT_10, result);
    }

    @Test
    void oneSolversFaultLeavesItsPartnersProofStanding() {
        Solver search = solver("search", run -> run.offer(CLASHING_AT_2));
        Solver exact = solver("exact", run -> {
            while (run.hasCompany() && !run.shouldStop()) {
                Thread.onSpinWait();
            }
            run.offer(BEST_AT_3);
            run.offerBound(3);
        });
        Result result = Lectern.request(SEMINAR)
                .solvers(Solvers.of(List.of(search, exact)))
                .solve();
        onlyFault(result, "search", Fault.Kind.INVALID_SCHEDULE);
        assertEquals(Result.Status.OPTIMAL, result.status());
        assertEquals(Optional.of(BEST_AT_3), result.schedule());
    }

    @Test
    void aSolverIsNeverHandedARuleThatItDoesNotDeclare() {
        Seminar ordered = SEMINAR.toBuilder().before("flows", "cuts").build();
        Solver solver = solver("mock", run -> run.offer(BEST_AT_3));
        Request request = Lectern.request(ordered).solver(solver);
        String message = assertThrows(RequestException.class, request::solve).getMessage();
        assertTrue(message.contains("does not apply"), message);
        verify(solver, never()).solve(any());
    }
}
