package org.lectern.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.explain.ObstaclesTest.frame;
import static org.lectern.explain.ObstaclesTest.lectures;

import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.lectern.Conflict;
import org.lectern.Stop;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.explain.counting.Obstacles;
import org.lectern.explain.remedy.Remedies;
import org.lectern.generate.Families;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.Companions;
import org.lectern.presolve.LectureDomains;
import org.lectern.repair.EjectionSearch;
import org.lectern.repair.WarmStart;
import org.lectern.solver.Feature;

class ExplainerTest {
    private static final FeasibilityOracle NO_SOLVER = (seminar, terms, deadline) -> {
        throw new AssertionError("a solver was asked about " + seminar.lectures());
    };

    static final FeasibilityOracle ENUMERATING = (seminar, terms, deadline) -> {
        Enumeration all = Enumeration.of(seminar, terms);
        Optional<List<String>> blamed =
                all.best().isPresent() ? Optional.empty() : Optional.of(seminar.ids(Axis.LECTURE));
        return new Outcome(
                "enumeration",
                "enumeration",
                Stop.PROVED,
                all.best(),
                all.leastCost(),
                all.leastCost(),
                blamed,
                List.of());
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

        String message = new Remedies(
                        triangle,
                        List.of("k0", "k1", "k2"),
                        loosened -> Enumeration.of(loosened).best().isPresent())
                .message();

        assertTrue(message.contains("\"k0\" must come before \"k2\""), message);
        assertTrue(message.contains("let \"k1\" and \"k2\" overlap"), message);
        assertFalse(message.contains("room") || message.contains("limit"), message);
    }

    @Test
    void theSearchFindsAFewLecturesThatDoNotFitAmongMany() {
        Seminar.Builder seminar = lectures(frame(20, 10), 150, one -> one).lecturers("Ann", "Bob");
        List<String> planted = List.of("a", "b", "c");
        planted.forEach(
                id -> seminar.lecture(id, one -> one.lecturers("Ann", "Bob").available("t0")));
        LectureDomains domains = LectureDomains.of(seminar.build());

        assertTrue(Obstacles.in(domains).isEmpty());
        Optional<List<String>> found =
                ConflictSearch.explore(domains, ENUMERATING, never(), 1).conflict();
        assertTrue(found.orElseThrow().containsAll(planted) && found.get().size() <= 4, found.toString());
    }

    @Test
    void theEjectionSearchNeverBreaksARule() {
        for (int seed = 0; seed < 200; seed++) {
            LectureDomains domains = LectureDomains.of(TinySeminars.generate(seed, 9, EnumSet.allOf(Feature.class)))
                    .withoutDemands();
            EjectionSearch search = new EjectionSearch(domains, never(), seed);
            search.want(domains.placeable());
            for (int step = 0; step < 25 && search.step(); step++) {
                for (Violation broken :
                        Checker.check(domains.seminar, search.schedule()).violations()) {
                    assertTrue(
                            broken.kind() == Violation.Kind.NOT_PLACED
                                    || (!search.isValid()
                                            && broken.rule()
                                                    .filter(Companions::isMendable)
                                                    .isPresent()),
                            "seed " + seed + ": " + broken);
                }
            }
        }
    }

    @Test
    void afterRepairsNoLectureIsAwayFromAnEarlierPlaceThatIsFree() {
        Seminar published = Families.generate("conference", 80, 1);
        Schedule earlier = new WarmStart(LectureDomains.of(published), Schedule.of(List.of())).fill(0, never(), 1, 1);
        Seminar changed = published.toBuilder()
                .changeRooms(room -> room.id().equals("r0")
                        ? room.toBuilder().unavailable("t0", "t1", "t2", "t3").build()
                        : room)
                .build();

        Schedule later = new WarmStart(LectureDomains.of(changed), earlier).fill(0, never(), 1, 1);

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

    private static Conflict explain(Seminar seminar, Duration limit) {
        LectureDomains domains = LectureDomains.of(seminar);
        return new Explainer(domains, NO_SOLVER, Deadline.after(limit), 1).explain(Obstacles.in(domains));
    }

    static Deadline never() {
        return Deadline.after(Duration.ofDays(1));
    }
}
