package org.lectern.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.explain.ObstaclesTest.frame;
import static org.lectern.explain.ObstaclesTest.lectures;

import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lectern.Cancellation;
import org.lectern.Conflict;
import org.lectern.Stop;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.generate.Families;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;

class ExplainerTest {
    private static final Decider NO_SOLVER = (seminar, deadline) -> {
        throw new AssertionError("a solver was asked about " + seminar.lectures());
    };

    private static final Decider ENUMERATING = (seminar, deadline) -> {
        Optional<Schedule> best = Enumeration.of(seminar).best();
        Optional<List<String>> blamed = best.isPresent() ? Optional.empty() : Optional.of(seminar.ids(Axis.LECTURE));
        return new Outcome(
                "enumeration", Stop.PROVED, best, OptionalLong.empty(), OptionalLong.empty(), blamed, List.of());
    };

    @Test
    void aLargeShortageShrinksToOneTooManyWithoutASolver() {
        Conflict conflict = explain(lectures(frame(20, 10), 260, one -> one).build(), Duration.ofDays(1));

        assertEquals(201, conflict.lectures().size());
        assertTrue(conflict.isMinimal());
        assertTrue(conflict.message().startsWith("260 lectures compete for 200 places."), conflict.message());
    }

    @Test
    void withNoTimeTheConflictIsFlaggedAsNotMinimal() {
        assertFalse(explain(lectures(frame(20, 10), 260, one -> one).build(), Duration.ZERO)
                .isMinimal());
    }

    @Test
    void whereNoCountFitsOnlyTheRulesThatMatterAreNamed() {
        Seminar triangle = lectures(frame(2, 3), 3, one -> one)
                .changeLecturers(one -> one.toBuilder().maxLectures(1).build())
                .apart("k0", "k1")
                .apart("k1", "k2")
                .before("k0", "k2")
                .build();

        String message = new Diagnosis(triangle, List.of("k0", "k1", "k2"), never(), 1).message();

        assertTrue(message.contains("\"k0\" must come before \"k2\""), message);
        assertTrue(message.contains("let \"k1\" and \"k2\" overlap"), message);
        assertFalse(message.contains("room") || message.contains("limit"), message);
    }

    @Test
    void theScoutFindsAFewLecturesThatDoNotFitAmongMany() {
        Seminar.Builder seminar = lectures(frame(20, 10), 150, one -> one).lecturers("Ann", "Bob");
        List<String> planted = List.of("a", "b", "c");
        planted.forEach(
                id -> seminar.lecture(id, one -> one.lecturers("Ann", "Bob").available("t0")));
        Leeway leeway = new Leeway(seminar.build());

        assertTrue(Obstacles.in(leeway).isEmpty());
        Optional<List<String>> found =
                Scout.explore(leeway, ENUMERATING, never(), 1).conflict();
        assertTrue(found.orElseThrow().containsAll(planted) && found.get().size() <= 4, found.toString());
    }

    @Test
    void thePlacerNeverBreaksARule() {
        for (int seed = 0; seed < 200; seed++) {
            Leeway leeway = new Leeway(TinySeminars.generate(seed, 9, EnumSet.allOf(Feature.class)));
            Placer placer = new Placer(leeway, never(), seed);
            placer.want(leeway.withoutMisfits());
            for (int step = 0; step < 25 && placer.step(); step++) {
                for (Violation broken :
                        Checker.check(leeway.seminar, placer.schedule()).violations()) {
                    assertEquals(Violation.Kind.NOT_PLACED, broken.kind(), "seed " + seed + ": " + broken);
                }
            }
        }
    }

    @Test
    void afterRepairsNoLectureIsAwayFromAnEarlierPlaceThatIsFree() {
        Seminar published = Families.generate("conference", 80, 1);
        Schedule earlier = new Carryover(new Leeway(published), Schedule.of(List.of())).fill(0, never(), 1, 1);
        Seminar changed = published.toBuilder()
                .changeRooms(room -> room.id().equals("r0")
                        ? room.toBuilder().unavailable("t0", "t1", "t2", "t3").build()
                        : room)
                .build();

        Schedule later = new Carryover(new Leeway(changed), earlier).fill(0, never(), 1, 1);

        assertTrue(Checker.check(changed, later).isValid());
        for (Placement old : earlier.placements()) {
            List<Placement> back = later.placements().stream()
                    .map(now -> now.lecture().equals(old.lecture()) ? old : now)
                    .toList();
            assertEquals(
                    later.placements().contains(old),
                    Checker.check(changed, Schedule.of(back)).isValid());
        }
    }

    @Test
    void packingAgreesWithTryingEveryStretchForEveryLength() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int[] lengths = random.ints(2 + random.nextInt(5), 2, 7).toArray();
            int[] stretches = random.ints(1 + random.nextInt(4), 3, 11).toArray();
            assertEquals(
                    !fits(lengths, 0, stretches.clone()),
                    BinPacking.isImpossible(lengths, stretches),
                    Arrays.toString(lengths) + " in " + Arrays.toString(stretches));
        }
    }

    private static boolean fits(int[] lengths, int next, int[] room) {
        boolean fits = next == lengths.length;
        for (int stretch = 0; stretch < room.length && !fits; stretch++) {
            room[stretch] -= lengths[next];
            fits = room[stretch] >= 0 && fits(lengths, next + 1, room);
            room[stretch] += lengths[next];
        }
        return fits;
    }

    private static Conflict explain(Seminar seminar, Duration limit) {
        Leeway leeway = new Leeway(seminar);
        return new Explainer(leeway, NO_SOLVER, Deadline.after(limit, new Cancellation()), 1)
                .explain(Obstacles.in(leeway));
    }

    private static Deadline never() {
        return Deadline.after(Duration.ofDays(1), new Cancellation());
    }
}
