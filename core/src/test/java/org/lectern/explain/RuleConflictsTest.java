package org.lectern.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDateTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lectern.Conflict;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.conformance.Enumeration;
import org.lectern.conformance.TinySeminars;
import org.lectern.explain.counting.Obstacles;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;
import org.lectern.presolve.Companions;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.SubSeminar;
import org.lectern.repair.WarmStart;
import org.lectern.solver.Feature;
import org.lectern.solver.Terms;

class RuleConflictsTest {
    private static final int SEEDS = Integer.getInteger("lectern.seeds", 400);

    @Test
    void everyCountIsAProofAndEveryConflictIsMinimal() {
        int conflicts = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            Seminar seminar = withoutDemands(TinySeminars.generate(
                    seed, 4, seed % 2 == 0 ? EnumSet.allOf(Feature.class) : Set.of(Feature.RULES, Feature.MINUTES)));
            Obstacles obstacles = Obstacles.in(LectureDomains.of(seminar));
            long leftOut = Enumeration.of(SubSeminar.withoutCosts(seminar), Terms.PLAIN.leavingOut(4, 1))
                    .leastCost()
                    .orElseThrow();
            assertTrue(obstacles.leastOut() <= leftOut, "seed " + seed);
            for (Conflict counted : obstacles.conflicts()) {
                assertFalse(fits(seminar, counted.lectures()), "seed " + seed + ": " + counted);
            }
            if (leftOut > 0) {
                conflicts++;
                Conflict conflict = explain(seminar);
                assertTrue(
                        conflict.isMinimal() && !fits(seminar, conflict.lectures()), "seed " + seed + ": " + conflict);
                for (String gone : conflict.lectures()) {
                    assertTrue(
                            fits(
                                    seminar,
                                    conflict.lectures().stream()
                                            .filter(id -> !id.equals(gone))
                                            .toList()),
                            "seed " + seed + ": " + conflict);
                }
            }
        }
        assertTrue(conflicts > SEEDS / 8, conflicts + " conflicts");
    }

    @Test
    void countingIdleTimeNeverRefusesWhatFits() {
        Random random = new Random(1);
        int counted = 0;
        for (int round = 0; round < 150; round++) {
            Seminar.Builder seminar = morning(5 + random.nextInt(4), 1 + random.nextInt(2))
                    .rule(Rule.breakOf(5 * random.nextInt(6))
                            .forEach(List.of("room", "track", "slot").get(round % 3)));
            if (round % 2 == 0) {
                seminar.rule(Rule.plenary().among("k0"));
            }
            for (int n = 0; n < 3; n++) {
                talk(
                        seminar,
                        "k" + n,
                        one -> one.minutes(10 + 5 * random.nextInt(8)).track("t"));
            }
            boolean impossible =
                    !Obstacles.in(LectureDomains.of(seminar.build())).isEmpty();
            boolean fits = Enumeration.of(seminar.build()).best().isPresent();
            assertFalse(impossible && fits, "round " + round);
            counted += impossible ? 1 : 0;
        }
        assertTrue(counted > 20, counted + " counted");
    }

    @Test
    void aChangeoverIsCountedAndNamed() {
        Seminar.Builder seminar =
                morning(16, 3).rule(Rule.breakOf(15).forEach("room").named("Changeover"));
        IntStream.range(0, 16).forEach(n -> talk(seminar, "k" + n, one -> one.minutes(30)));
        assertTold(
                seminar,
                "16 lectures last 480 minutes together",
                "with 15 minutes between them, by the rule \"Changeover\"",
                "take out at least 1 lecture");
    }

    @Test
    void theRoomsThatAKeynoteLeavesIdleAreCounted() {
        Seminar.Builder seminar = morning(10, 4).rule(Rule.plenary().among("k0").named("Keynote"));
        IntStream.range(0, 38).forEach(n -> talk(seminar, "k" + n, one -> one));
        assertTold(seminar, "38 lectures", "with nothing beside \"k0\", by the rule \"Keynote\"");
    }

    @Test
    void onlyTheRulesThatAConflictRestsOnAreNamed() {
        Seminar.Builder seminar = morning(2, 2)
                .rule(Rule.plenary().among("a").named("Keynote"))
                .rule(Rule.same("start").among("b", "c").named("Together"))
                .rule(Rule.before().among("b", "d").named("Basics first"))
                .rule(Rule.atMost(9).named("Harmless"));
        List.of("a", "b", "c", "d").forEach(id -> talk(seminar, id, one -> one));
        String message = assertTold(seminar, "\"Keynote\"", "\"Basics first\"", "give it a penalty");
        assertFalse(message.contains("Harmless"), message);
    }

    @Test
    void aGapThatAnotherLectureCouldFillIsNotBlamed() {
        Seminar.Builder seminar = morning(3, 2)
                .rule(Rule.compact().forEach("track").named("No gaps"))
                .apart("x", "y");
        talk(seminar, "first", one -> one.track("t").pinSlot("s0"));
        talk(seminar, "last", one -> one.track("t").pinSlot("s2"));
        talk(seminar, "filler", one -> one.track("t"));
        talk(seminar, "x", one -> one.pinSlot("s1"));
        talk(seminar, "y", one -> one.pinSlot("s1"));
        assertEquals(List.of("x", "y"), explain(seminar.build()).lectures());
    }

    @Test
    void aGapThatNoLectureCanFillIsBlamedOnItsRule() {
        Seminar.Builder seminar =
                morning(3, 2).rule(Rule.compact().forEach("track").named("No gaps"));
        talk(seminar, "first", one -> one.track("t").pinSlot("s0"));
        talk(seminar, "last", one -> one.track("t").pinSlot("s2"));
        talk(seminar, "filler", one -> one.track("t").unavailable("s1"));
        assertTold(
                seminar, "\"first\" and \"last\" cannot both be placed", "\"No gaps\"", "allow \"filler\" more slots");
    }

    @Test
    void aDraftIsValidWhateverItLeavesOut() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Seminar seminar = withoutDemands(TinySeminars.generate(seed, 8, EnumSet.allOf(Feature.class)));
            Schedule draft = new WarmStart(LectureDomains.of(seminar), Schedule.of(List.of()))
                    .fill(0, ExplainerTest.never(), 1, seed);
            for (Violation broken : Checker.check(seminar, draft).violations()) {
                assertEquals(Violation.Kind.NOT_PLACED, broken.kind(), "seed " + seed + ": " + broken);
            }
        }
    }

    @Test
    void aConflictThatRestsOnADemandNamesItsRuleAndIsNotShrunk() {
        Seminar.Builder seminar = morning(2, 2)
                .rule(Rule.even("room").count(3).named("Harmless"))
                .rule(Rule.atLeast(3).where("room", "r0").named("Full hall"));
        List.of("a", "b", "c", "d").forEach(id -> talk(seminar, id, one -> one));

        Conflict conflict = explain(seminar.build());

        assertTrue(
                conflict.message().contains("\"Full hall\"")
                        && !conflict.message().contains("Harmless"),
                conflict.message());
        assertEquals(4, conflict.lectures().size());
        assertFalse(conflict.isMinimal());
    }

    private static Seminar withoutDemands(Seminar seminar) {
        return seminar.toBuilder().removeRules(Companions::isDemand).build();
    }

    private static String assertTold(Seminar.Builder seminar, String... phrases) {
        String message = explain(seminar.build()).message();
        for (String phrase : phrases) {
            assertTrue(message.contains(phrase), message);
        }
        return message;
    }

    private static Conflict explain(Seminar seminar) {
        LectureDomains domains = LectureDomains.of(seminar);
        Obstacles obstacles = Obstacles.in(domains);
        Explainer explainer = new Explainer(domains, ExplainerTest.ENUMERATING, ExplainerTest.never(), 1);
        return obstacles.isEmpty()
                ? explainer.explain(seminar.ids(Axis.LECTURE), true).conflict().orElseThrow()
                : explainer.explain(obstacles);
    }

    private static boolean fits(Seminar seminar, List<String> lectures) {
        return Enumeration.of(SubSeminar.of(seminar, lectures)).best().isPresent();
    }

    private static Seminar.Builder morning(int quarters, int rooms) {
        Seminar.Builder seminar = Seminar.builder();
        LocalDateTime nine = LocalDateTime.parse("2027-07-05T09:00");
        for (int n = 0; n < quarters; n++) {
            LocalDateTime start = nine.plusMinutes(15L * n);
            seminar.slot("s" + n, slot -> slot.start(SlotTime.of(start)).end(SlotTime.of(start.plusMinutes(15))));
        }
        IntStream.range(0, rooms).forEach(n -> seminar.rooms("r" + n));
        return seminar;
    }

    private static void talk(Seminar.Builder seminar, String id, UnaryOperator<Lecture.Builder> details) {
        seminar.lecturers("by " + id).lecture(id, one -> details.apply(one.lecturers("by " + id)));
    }
}
