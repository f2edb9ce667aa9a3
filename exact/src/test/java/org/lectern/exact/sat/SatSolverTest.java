package org.lectern.exact.sat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lectern.exact.sat.SatSolver.SatStatus;

class SatSolverTest {
    private static final int VARIABLES = 12;

    @Test
    void modelsAndCoresAgreeWithTryingAllValuesAsLimitsAreAdded() {
        int refuted = 0;
        for (int seed = 0; seed < 150; seed++) {
            Random random = new Random(seed);
            SatSolver solver = new SatSolver(() -> false);
            IntStream.range(0, VARIABLES).forEach(unused -> solver.newLiteral());
            List<Integer> models =
                    new ArrayList<>(IntStream.range(0, 1 << VARIABLES).boxed().toList());
            for (int step = 0; step < 25; step++) {
                int[] literals = literals(random, 6);
                int[] weights = random.ints(literals.length, 1, 5).toArray();
                int limit = Arrays.stream(weights).sum() * 2 / 3;
                solver.addAtMost(literals, weights, limit);
                models.removeIf(model -> limit
                        < IntStream.range(0, weights.length)
                                .map(n -> holds(model).test(literals[n]) ? weights[n] : 0)
                                .sum());
                int[] assumptions = literals(random, random.nextInt(4));
                boolean satisfied = solver.solve(assumptions, 1L << 40, 1L << 40) == SatStatus.SATISFIED;
                assertEquals(canHold(models, assumptions), satisfied, "seed " + seed);
                if (satisfied) {
                    int model = IntStream.range(0, VARIABLES)
                            .map(n -> solver.wasTrue(2 * n + 2) ? 1 << n : 0)
                            .sum();
                    assertTrue(models.contains(model) && canHold(List.of(model), assumptions), "seed " + seed);
                } else {
                    assertFalse(canHold(models, solver.unsat()), "seed " + seed);
                    refuted++;
                }
            }
        }
        assertTrue(refuted > 500 && refuted < 3000, refuted + " refuted");
    }

    /** It takes enough conflicts for restarts, and for learnt clauses to be forgotten. */
    @Test
    void ninePigeonsFitNineHolesButNotEight() {
        for (int holes : List.of(9, 8)) {
            SatSolver solver = new SatSolver(() -> false);
            int[][] sits = new int[9][holes];
            for (int[] pigeon : sits) {
                Arrays.setAll(pigeon, unused -> solver.newLiteral());
                solver.addClause(pigeon);
            }
            int[] ones = IntStream.range(0, 9).map(unused -> 1).toArray();
            IntStream.range(0, holes)
                    .forEach(hole -> solver.addAtMost(
                            Arrays.stream(sits).mapToInt(pigeon -> pigeon[hole]).toArray(), ones, 1));

            assertEquals(
                    holes == 9 ? SatStatus.SATISFIED : SatStatus.REFUTED, solver.solve(new int[0], 1L << 40, 1L << 40));
            assertTrue(holes == 9 || solver.conflicts() > 5000, solver.conflicts() + " conflicts");
        }
    }

    private static int[] literals(Random random, int count) {
        return random.ints(count, 2, 2 * VARIABLES + 2).toArray();
    }

    private static IntPredicate holds(int model) {
        return literal -> ((model >> (literal / 2 - 1)) & 1) != (literal & 1);
    }

    private static boolean canHold(List<Integer> models, int[] literals) {
        return models.stream().anyMatch(model -> Arrays.stream(literals).allMatch(holds(model)));
    }
}
