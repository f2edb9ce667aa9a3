package org.lectern;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.MockSolvers.BEST_AT_3;
import static org.lectern.MockSolvers.POOR_AT_10;
import static org.lectern.MockSolvers.SEMINAR;
import static org.lectern.MockSolvers.solver;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Phaser;
import java.util.concurrent.Semaphore;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;

class CombinationTest {
    private static Request request(String name, Solver... solvers) {
        return Lectern.request(SEMINAR).solvers(Solvers.of(List.of(solvers))).solver(name);
    }

    private static Consumer<Run> onceThereIsASchedule(Consumer<Run> then) {
        return run -> {
            while (run.best().isEmpty() && !run.shouldStop()) {
                Thread.onSpinWait();
            }
            then.accept(run);
        };
    }

    @Test
    void oneSolverProvesTheScheduleOfAnother() {
        for (int threads = 1; threads <= 3; threads++) {
            Result result = request(
                            "prover+finder",
                            solver("finder", run -> run.offer(BEST_AT_3)),
                            solver(
                                    "prover",
                                    onceThereIsASchedule(
                                            run -> run.offerBound(run.bestCost().orElseThrow()))))
                    .threads(threads)
                    .solve();

            assertInstanceOf(Result.Optimal.class, result);
            assertEquals("prover", result.solver());
        }
    }

    @Test
    void threadsThatOneSolverCannotUseGoToAnother() {
        assertEquals(Map.of("a", 7, "b", 1), shares(8, 100, 1));
        assertEquals(Map.of("a", 2, "b", 6), shares(8, 2, 100));
        assertEquals(Map.of("a", 3, "b", 4), shares(7, 100, 100));
        assertEquals(Map.of("a", 2, "b", 2), shares(4, 1, 1));
    }

    private static Map<String, Integer> shares(int threads, int usableByA, int usableByB) {
        Map<String, Integer> shares = new ConcurrentHashMap<>();
        Phaser both = new Phaser(2);
        List<Solver> solvers = new ArrayList<>();
        Map.of("a", usableByA, "b", usableByB).forEach((name, usable) -> {
            Solver solver = solver(name, run -> {
                shares.put(name, run.threads());
                both.arriveAndAwaitAdvance();
            });
            when(solver.usableThreads(any())).thenReturn(usable);
            solvers.add(solver);
        });
        request("a+b", solvers.toArray(Solver[]::new)).threads(threads).solve();
        return shares;
    }

    @Test
    void onOneThreadASolverBesideAutoGetsItsTurns() {
        Result result = request(
                        "auto+mine",
                        solver("exact", onceThereIsASchedule(run -> run.offerBound(3))),
                        solver("mine", run -> run.offer(BEST_AT_3)))
                .threads(1)
                .solve();

        assertInstanceOf(Result.Optimal.class, result);
    }

    @Test
    void theFaultOfOnePartLeavesTheBoundOfAnother() {
        Result result = request(
                        "mine+honest",
                        solver("mine", run -> {
                            throw new IllegalStateException("broken");
                        }),
                        solver("honest", run -> {
                            run.offer(POOR_AT_10);
                            run.offerBound(2);
                        }))
                .solve();

        assertEquals(
                List.of("mine"), result.faults().stream().map(Fault::solver).toList());
        assertEquals(2, result.bound().orElseThrow().intValueExact());
    }

    @Test
    void aLatePluginIsReportedAndALateBuiltInSolverIsNot() {
        Semaphore core = new Semaphore(0);
        Phaser both = new Phaser(2);
        Cancellation cancellation = new Cancellation();
        Consumer<Run> late = run -> {
            both.arriveAndAwaitAdvance();
            cancellation.cancel();
            core.acquireUninterruptibly();
        };

        Result result = request("mine+exact", solver("mine", late), solver("exact", late))
                .threads(2)
                .cancellation(cancellation)
                .solve();
        core.release(2);

        assertEquals(
                List.of("mine"), result.faults().stream().map(Fault::solver).toList());
    }

    @Test
    void aPartThatDeclinesIsNamed() {
        Solver picky = solver("picky", run -> {});
        when(picky.declines(any())).thenReturn(Optional.of("It wants two rooms."));

        assertRefused("Leave out picky. It wants two rooms.", request("a+picky", solver("a", run -> {}), picky));
    }

    @Test
    void anOptionThatTwoPartsHaveMustSuitBoth() {
        Solver a = solver("a", run -> {});
        Solver b = solver("b", run -> {});
        when(a.options()).thenReturn(List.of(SolverOption.text("mode", "", "")));
        when(b.options()).thenReturn(List.of(SolverOption.choice("mode", "", "fast")));

        assertRefused("takes fast", request("a+b", a, b).option("mode", "slow"));
    }

    @Test
    void namesAreKnownAndGivenOnceAndMayHoldAPlusSign() {
        Solver a = solver("a", run -> {});
        Solver plus = solver("c++", run -> run.offer(BEST_AT_3));

        assertEquals("c++", request("c+++a", a, plus).solve().solver());
        assertRefused("no solver \"b\"", request("a+b", a));
        assertRefused("no solver \"\"", request("a+", a));
        assertRefused("twice", request("a+a", a));
    }

    private static void assertRefused(String words, Request request) {
        String message = assertThrows(RequestException.class, request::solve).getMessage();
        assertTrue(message.contains(words), message);
    }
}
