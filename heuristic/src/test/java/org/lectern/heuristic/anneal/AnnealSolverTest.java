package org.lectern.heuristic.anneal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.Lectern;
import org.lectern.Request;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.conformance.Conformance;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.generate.Families;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Evaluator;
import org.lectern.solver.Feature;

class AnnealSolverTest {
    private static Request anneal(Seminar seminar, int moves) {
        return Lectern.request(seminar)
                .solver(new AnnealSolver())
                .option("moves", Integer.toString(moves))
                .timeLimit(Duration.ofMinutes(5))
                .threads(1)
                .withoutExplanation();
    }

    @Test
    void conforms() {
        Conformance.verify(new AnnealSolver());
    }

    @Test
    void findsTheOptimumOfNearlyEveryTinySeminarAndClaimsNothingFalse() {
        int feasible = 0;
        int best = 0;
        for (int seed = 0; seed < 200; seed++) {
            Seminar seminar = TinySeminars.generate(
                    seed, 4, seed % 4 == 0 ? Evaluator.FEATURES : EnumSet.of(Feature.RULES, Feature.MINUTES));
            OptionalLong optimum = Enumeration.of(seminar).leastCost();
            Result result = anneal(seminar, optimum.isPresent() ? 40_000 : 2000).solve();
            assertEquals(List.of(), result.faults(), "seed " + seed);
            if (optimum.isPresent()) {
                feasible++;
                best += result.cost().equals(Optional.of(seminar.fromUnits(optimum.getAsLong()))) ? 1 : 0;
            }
        }
        assertTrue(feasible > 50 && best >= 0.95 * feasible, best + " of " + feasible);
    }

    /** A change that makes the search worse shows here, as the moves are fixed. Each limit is a little above the usual cost. */
    @ParameterizedTest
    @CsvSource({
        "courses, 150, 110",
        "votes, 60, 820",
        "community, 50, 6",
        "conference, 60, 215",
        "paper, 60, 0",
        "rooms, 60, 8",
        "pairwise, 40, 5900",
        "dense, 20, 1280",
        "axial, 12, 48",
        "scarce, 60, 3",
        "decomposable, 60, 5950"
    })
    void aFixedNumberOfMovesReachesAKnownCostOnEachFamily(String family, int size, int most) {
        Seminar seminar = Families.generate(family, size, 1);
        BigDecimal cost = anneal(seminar, 1_000_000).solve().cost().orElseThrow();

        assertTrue(cost.compareTo(BigDecimal.valueOf(most)) <= 0, cost + " on " + family);
    }

    @Test
    void stopsWhenItMeetsTheBound() {
        Result result =
                anneal(Families.generate("community", 50, 1), 20_000_000).solve();
        assertEquals(BigDecimal.ZERO, result.cost().orElseThrow());
        assertEquals(Stop.PROVED, result.stop());
    }

    @Test
    void aSeedAndANumberOfMovesGiveOneSchedule() {
        Seminar seminar = Families.generate("votes", 60, 1);
        List<Placement> first = placements(anneal(seminar, 100_000).seed(7));
        assertEquals(first, placements(anneal(seminar, 100_000).seed(7)));
        assertNotEquals(first, placements(anneal(seminar, 100_000).seed(8)));
    }

    @Test
    void severalThreadsGiveAValidSchedule() {
        Result result =
                anneal(Families.generate("courses", 80, 1), 100_000).threads(3).solve();
        assertEquals(List.of(), result.faults());
        assertTrue(result.schedule().isPresent());
    }

    @Test
    void aReplanMovesLittleMoreThanItMust() {
        Seminar seminar = Families.generate("courses", 60, 2);
        Schedule previous = anneal(seminar, 100_000).solve().schedule().orElseThrow();
        Placement barred = previous.placements().get(0);
        Seminar changed = seminar.toBuilder()
                .changeLectures(one -> one.id().equals(barred.lecture())
                        ? one.toBuilder().unavailable(barred.slot()).build()
                        : one)
                .build();
        Result result = anneal(changed, 100_000).previous(previous).solve();
        assertEquals(List.of(), result.faults());
        assertTrue(result.moves().orElseThrow().size() <= 2, result.toString());
    }

    private static List<Placement> placements(Request request) {
        return request.solve().schedule().orElseThrow().placements();
    }
}
