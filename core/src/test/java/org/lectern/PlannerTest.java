package org.lectern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.MockSolvers.BEST_AT_3;
import static org.lectern.MockSolvers.SEMINAR;
import static org.lectern.MockSolvers.request;

import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Run;

class PlannerTest {
    private static final Schedule IN_A_LOST_SLOT = Schedule.of(
            List.of(new Placement("flows", "Ann", "Aula", "s1"), new Placement("cuts", "Ann", "Aula", "lost")));

    @Test
    void aClaimOfInfeasibilityThatTheExplanationRefutesIsAFault() {
        Result result = request(Run::claimInfeasible).solve();

        assertInstanceOf(Result.Feasible.class, result);
        assertEquals(Stop.FAULT, result.stop());
        assertEquals(Fault.Kind.FALSE_INFEASIBILITY, result.faults().get(0).kind());
    }

    @Test
    void aReplanWhoseCostIsNotProvedIsNotOptimal() {
        Result result = request(run -> {}).previous(IN_A_LOST_SLOT).solve();

        assertInstanceOf(Result.Feasible.class, result);
        assertEquals(
                List.of("cuts"),
                result.moves().orElseThrow().stream().map(Move::lecture).toList());
        assertTrue(result.movesFewest());
        assertFalse(result.bound().isPresent());
    }

    @Test
    void aSolverThatCannotLeaveLecturesOutStillSolvesWhatFits() {
        assertEquals(
                BEST_AT_3,
                request(run -> run.offer(BEST_AT_3))
                        .partial()
                        .solve()
                        .schedule()
                        .orElseThrow());
    }

    @Test
    void withNoSolverThatLeavesLecturesOutAPartialScheduleIsRefusedWithTheCause() {
        Seminar crowded = SEMINAR.toBuilder()
                .changeLecturers(ann -> ann.toBuilder().maxLectures(1).build())
                .build();
        Request request = Lectern.request(crowded)
                .solvers(Solvers.of(List.of()))
                .solver(MockSolvers.solver("mock", run -> {}))
                .partial();

        String message = assertThrows(RequestException.class, request::solve).getMessage();

        assertTrue(message.contains("cannot leave lectures out") && message.contains("gives at most 1"), message);
    }

    @Test
    void aPriceOfMovesThatCouldOverflowIsRefused() {
        Request request = request(run -> {}).previous(BEST_AT_3, new BigDecimal("9e17"));

        assertTrue(assertThrows(RequestException.class, request::solve)
                .getMessage()
                .contains("overflow"));
    }

    @Test
    void whatAListenerThrowsReachesTheCallerAndIsNoFaultOfTheSolver() {
        Request request = request(run -> run.offer(BEST_AT_3)).onProgress(progress -> {
            throw new ArithmeticException();
        });

        assertThrows(ArithmeticException.class, request::solve);
    }

    @Test
    void autoWithoutItsSolversSaysWhatToInstall() {
        Request request = Lectern.request(
                        SEMINAR.toBuilder().before("flows", "cuts").build())
                .solvers(Solvers.of(List.of()));

        String message = assertThrows(RequestException.class, request::solve).getMessage();

        assertTrue(message.endsWith("Install lectern-exact and lectern-heuristic."), message);
    }

    @Test
    void whyNamesTheNearestIdToAnUnknownOne() {
        Request request = request(run -> {});

        RequestException refusal = assertThrows(RequestException.class, () -> request.why("flows", Axis.ROOM, "Aual"));

        assertEquals("There is no room \"Aual\". Did you mean \"Aula\"?", refusal.getMessage());
    }
}
