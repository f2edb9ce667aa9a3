package org.lectern.heuristic.search;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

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

class SearchSolverTest {
    @Test
    void findsTheOptimumOfTinySeminarsAndClaimsNothingFalse() {
        for (int seed = 0; seed < 200; seed++) {
            Seminar seminar = TinySeminars.generate(seed, 4, EnumSet.complementOf(EnumSet.of(Feature.RULES)));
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

    private static Result search(Seminar seminar, int patience) {
        return Lectern.request(seminar)
                .solver(new SearchSolver())
                .option("patience", Integer.toString(patience))
                .withoutExplanation()
                .solve();
    }
}
