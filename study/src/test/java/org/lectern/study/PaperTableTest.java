package org.lectern.study;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.lectern.study.PaperTable.Measured;

class PaperTableTest {
    @Test
    void aFigureIsTheMeanExcessOverTheBoundForEachLecture() {
        List<Measured> lines =
                List.of(line(8, "0.5", true, 2, 1, 1), line(5, "0", true, 1, 0, 0), line(8, "0", false, 1, 0, 0));
        assertEquals(
                List.of(
                        List.of("the paper's Table 1", "-", "10%"),
                        List.of("cycles", "20.0%", "15.6%"),
                        List.of("search", "0.0%", "3.1%"),
                        List.of("exact", "0.0%", "3.1%"),
                        List.of("proved by exact", "1/1", "1/2")),
                PaperTable.bySize(lines).rows());
    }

    private static Measured line(int lectures, String bound, boolean proved, int... costs) {
        return new Measured(
                "any",
                lectures,
                new BigDecimal(bound),
                Arrays.stream(costs).mapToObj(BigDecimal::valueOf).toList(),
                proved);
    }
}
