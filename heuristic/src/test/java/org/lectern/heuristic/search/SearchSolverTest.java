package org.lectern.heuristic.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.Lectern;
import org.lectern.Result;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.generate.Families;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Terms;
import org.lectern.toolkit.Dice;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Problem;
import org.lectern.toolkit.Quote;

class SearchSolverTest {
    @Test
    void findsTheOptimumOfTinySeminarsAndClaimsNothingFalse() {
        for (int seed = 0; seed < 200; seed++) {
            Seminar seminar = TinySeminars.generate(seed, 4, EnumSet.allOf(Feature.class));
            OptionalLong optimum = Enumeration.of(seminar).leastCost();
            Result result = search(seminar, 12);
            assertEquals(List.of(), result.faults(), "seed " + seed);
            assertEquals(optimum.isPresent(), result.schedule().isPresent(), "seed " + seed);
            if (optimum.isPresent()) {
                assertEquals(
                        seminar.fromUnits(optimum.getAsLong()), result.cost().orElseThrow(), "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"pairwise", "rooms", "conference"})
    void comesNearItsBoundOnAHundredLectures(String family) {
        Result result = search(Families.generate(family, 100, 1), 5);
        assertTrue(result.gap().orElseThrow() < 0.05, result.toString());
    }

    @Test
    void theWalksRunningCostEqualsARecomputation() {
        Problem problem = new Problem(IndexedSeminar.of(Families.generate("conference", 30, 1)), Terms.PLAIN);
        Quote free = Quote.at(problem, new double[problem.resources()], 200, 1, () -> false)
                .orElseThrow();
        Packing packing = Packing.of(problem, free.options());
        int[] start = Arrays.copyOf(packing.firstOption, packing.lectures());
        Walk walk = new Walk(
                packing,
                packing.prices(free),
                start,
                5.0 * (double) problem.scale().step(),
                new Dice(1));
        int valid = 0;
        for (int sweep = 0; sweep < 500; sweep++) {
            walk.sweep(Long.MIN_VALUE + 1);
            assertEquals(packing.costOf(walk.picks()), walk.cost());
            valid += walk.cost() == Packing.INVALID ? 0 : 1;
        }
        assertTrue(valid > 0 && valid < 500, valid + " sweeps end valid");
    }

    private static Result search(Seminar seminar, int patience) {
        return Lectern.request(seminar)
                .solver(new SearchSolver())
                .option("patience", Integer.toString(patience))
                .withoutExplanation()
                .solve();
    }
}
