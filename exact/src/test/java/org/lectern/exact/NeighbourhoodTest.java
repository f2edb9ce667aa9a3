package org.lectern.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;

import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.relaxation.LagrangianBound;
import org.lectern.relaxation.Packing;
import org.lectern.relaxation.PackingProblem;
import org.lectern.solver.Draft;
import org.lectern.solver.Run;
import org.lectern.solver.Terms;

class NeighbourhoodTest {
    @Test
    void placesTwoFreedLecturesAsWellAsTryingEveryPair() {
        int improved = 0;
        for (int seed = 0; seed < 200; seed++) {
            Seminar seminar = TinySeminars.generate(seed, 4, Draft.FEATURES);
            Optional<Schedule> best = Enumeration.of(seminar).best();
            if (best.isPresent()) {
                improved += assertBestForPair(seminar, best.get()) ? 1 : 0;
            }
        }
        assertTrue(improved > 20, improved + " improved");
    }

    private static boolean assertBestForPair(Seminar seminar, Schedule valid) {
        PackingProblem problem = new PackingProblem(CompiledSeminar.of(seminar, Terms.PLAIN), Terms.PLAIN);
        LagrangianBound all = LagrangianBound.at(problem, new double[problem.resources()], 1000, 0, () -> false)
                .orElseThrow();
        Packing packing = Packing.of(problem, all.options());
        int[] picks = packing.find(problem.options(valid));
        int[] trial = picks.clone();
        long least = packing.costOf(picks);
        for (trial[0] = packing.firstOption[0]; trial[0] < packing.firstOption[1]; trial[0]++) {
            for (trial[1] = packing.firstOption[1]; trial[1] < packing.firstOption[2]; trial[1]++) {
                long cost = packing.costOf(trial);
                least = Math.min(least, cost);
                if (cost != Packing.INVALID && cost > packing.costOf(picks)) {
                    picks = trial.clone();
                }
            }
        }
        long[] noReducedCosts = new long[packing.options()];
        Neighbourhood pair = new Neighbourhood(
                mock(Run.class),
                packing,
                picks,
                new int[] {0, 1},
                noReducedCosts,
                0,
                problem.scale().step());
        assertTrue(pair.search(new long[packing.rows()], Integer.MAX_VALUE, Integer.MAX_VALUE)
                .isDone());
        assertEquals(least, packing.costOf(picks));
        assertTrue(Arrays.equals(picks, 2, picks.length, trial, 2, picks.length));
        return pair.isImproved();
    }
}
