package org.lectern.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.lectern.generate.Families;
import org.lectern.numeric.SplitMix;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.solver.Terms;

class WeightedWalkTest {
    @Test
    void theWalksRunningCostEqualsARecomputation() {
        PackingProblem problem = new PackingProblem(
                CompiledSeminar.of(Families.generate("conference", 30, 1), Terms.PLAIN), Terms.PLAIN);
        LagrangianBound free = LagrangianBound.at(problem, new double[problem.resources()], 200, 1, () -> false)
                .orElseThrow();
        Packing packing = Packing.of(problem, free.options());
        int[] start = Arrays.copyOf(packing.firstOption, packing.lectures());
        WeightedWalk walk = new WeightedWalk(
                packing,
                packing.prices(free),
                start,
                5.0 * (double) problem.scale().step(),
                new SplitMix(1));
        int valid = 0;
        for (int sweep = 0; sweep < 500; sweep++) {
            walk.sweep(Long.MIN_VALUE + 1);
            assertEquals(packing.costOf(walk.picks()), walk.cost());
            valid += walk.cost() == Packing.INVALID ? 0 : 1;
        }
        assertTrue(valid > 0 && valid < 500, valid + " sweeps end valid");
    }
}
