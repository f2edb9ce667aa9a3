package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lectern.Lectern;
import org.lectern.Request;
import org.lectern.Result;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

class LargeReplanTest {
    /** Three pairs of workshops ran side by side. Kept apart, five fit, and only if they close up. */
    @Test
    void theFewestMovesOfAFewLecturesAmongManyAreProvedAlikeUnderAnyLimit() {
        Seminar.Builder seminar = Seminar.builder().rule(Rule.apart().forEach("track"));
        List<Placement> earlier = new ArrayList<>();
        IntStream.range(0, 20).forEach(slot -> seminar.slots("t" + slot));
        IntStream.range(0, 12).forEach(room -> seminar.rooms("r" + room));
        for (int n = 0; n < 206; n++) {
            String id = "k" + n;
            boolean workshop = n >= 200;
            seminar.lecturers(id)
                    .lecture(id, one -> workshop ? one.lecturers(id).length(4).track("junior") : one.lecturers(id));
            earlier.add(new Placement(
                    id, id, "r" + (workshop ? 10 + n % 2 : n % 10), "t" + (workshop ? 4 + (n - 200) / 2 * 5 : n / 10)));
        }

        Request request = Lectern.request(seminar.build())
                .partial()
                .previous(Schedule.of(earlier))
                .threads(1);
        Result result = request.timeLimit(Duration.ofMinutes(10)).solve();

        assertEquals(1, result.unplaced().size());
        assertEquals(4, result.moves().orElseThrow().size());
        assertTrue(result.placesMost() && result.movesFewest());
        assertEquals(
                result.schedule(),
                request.timeLimit(Duration.ofHours(10)).solve().schedule());
    }
}
