package org.lectern;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** Solvers that follow a script, and a seminar of two lectures with three things to offer for it. */
final class MockSolvers {
    static final Seminar SEMINAR = Seminar.builder()
            .slots("s1", "s2", "s3")
            .rooms("Aula")
            .lecturers("Ann")
            .lecture("flows", lecture -> lecture.lecturers("Ann"))
            .lecture("cuts", lecture -> lecture.lecturers("Ann"))
            .costs(CostTable.dense(List.of(Axis.SLOT), new long[] {1, 2, 9}, 0))
            .build();
    static final Schedule BEST_AT_3 = schedule("s1", "s2");
    static final Schedule POOR_AT_10 = schedule("s1", "s3");
    static final Schedule CLASHING_AT_2 = schedule("s1", "s1");

    private MockSolvers() {}

    static Solver solver(String name, Consumer<Run> script) {
        Solver solver = mock(Solver.class);
        when(solver.name()).thenReturn(name);
        doAnswer(call -> {
                    script.accept(call.getArgument(0));
                    return null;
                })
                .when(solver)
                .solve(any());
        return solver;
    }

    static Request request(Consumer<Run> script) {
        return Lectern.request(SEMINAR).solver(solver("mock", script));
    }

    static void workUntilStopped(Run run) {
        while (!run.shouldStop()) {
            LockSupport.parkNanos(100_000);
        }
    }

    private static Schedule schedule(String flows, String cuts) {
        return Schedule.of(
                List.of(new Placement("flows", "Ann", "Aula", flows), new Placement("cuts", "Ann", "Aula", cuts)));
    }
}
