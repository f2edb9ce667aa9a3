package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.Lectern;
import org.lectern.Request;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.generate.Families;
import org.lectern.model.Seminar;

/** The solvers together, on seminars too large to enumerate. Only this module has them all. */
class AutoTest {
    @ParameterizedTest
    @CsvSource({"scarce, 30", "rooms, 60", "pairwise, 40", "dense, 30", "axial, 14", "conference, 40"})
    void everyWayOfSolvingProvesTheSameOptimum(String family, int size) {
        Seminar seminar = Families.generate(family, size, 1);
        Result alone = proved(request(seminar).threads(1));
        assertEquals(
                alone.schedule().orElseThrow().placements(),
                proved(request(seminar).threads(1)).schedule().orElseThrow().placements());
        assertEquals(alone.cost(), proved(request(seminar).threads(4).seed(2)).cost());
        assertEquals(
                alone.cost(),
                proved(request(seminar).solver("exact").option("width", "1")).cost());
    }

    @Test
    void takesTheFlowWhereThatIsExactAndAgreesWithTheTree() {
        Seminar seminar = Families.generate("decomposable", 80, 1);
        Result result = proved(request(seminar));
        assertEquals("flow", result.solver());
        assertEquals(result.cost(), proved(request(seminar).solver("exact")).cost());
    }

    @Test
    void stopsAtTheGapThatWasAskedFor() {
        Result result = request(Families.generate("pairwise", 300, 1)).gap(0.05).solve();
        assertEquals(Stop.GAP_REACHED, result.stop());
        assertTrue(result.gap().orElseThrow() <= 0.05, result.toString());
    }

    private static Request request(Seminar seminar) {
        return Lectern.request(seminar).timeLimit(Duration.ofMinutes(5));
    }

    private static Result proved(Request request) {
        Result result = request.solve();
        assertEquals(List.of(), result.faults());
        assertEquals(Result.Status.OPTIMAL, result.status());
        return result;
    }
}
