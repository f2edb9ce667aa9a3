package org.lectern.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SeminarTest {
    private static Seminar.Builder small() {
        return Seminar.builder()
                .slots("s1", "s2")
                .rooms("Aula")
                .lecturers("Ivanov", "Chen")
                .lecture("flows", lecture -> lecture.lecturers("Ivanov"));
    }

    private static List<Mistake> mistakes(Seminar.Builder seminar) {
        return assertThrows(InvalidSeminarException.class, seminar::build).mistakes();
    }

    private static List<String> places(Seminar.Builder seminar) {
        return mistakes(seminar).stream().map(Mistake::path).toList();
    }

    private static void assertRefused(Seminar.Builder seminar, String place, String words) {
        assertEquals(List.of(place), places(seminar));
        String message = mistakes(seminar).get(0).message();
        assertTrue(message.contains(words), message);
    }

    private static List<Integer> stretches(Seminar.Builder builder) {
        Seminar seminar = builder.build();
        return IntStream.range(0, seminar.slots().size())
                .mapToObj(seminar::longestFrom)
                .toList();
    }

    @Test
    void aSeminarDoesNotChangeWithItsBuilder() {
        Seminar.Builder builder = small();
        Seminar seminar = builder.build();
        builder.rooms("Lab");
        assertEquals(List.of("Aula"), seminar.ids(Axis.ROOM));
        assertThrows(UnsupportedOperationException.class, () -> seminar.rooms().clear());
    }

    @Test
    void aCopyKeepsEveryRuleAndSetting() {
        Seminar seminar = small().name("School")
                .timezone(ZoneId.of("Europe/Berlin"))
                .maxParallel(2)
                .forbidUnsuitableRooms()
                .lecture("cuts", lecture -> lecture.lecturers("Chen"))
                .apart("flows", "cuts")
                .before("flows", "cuts")
                .costs(CostTable.over(Axis.SLOT).entry(3, "s1").build())
                .build();
        Seminar copy = seminar.toBuilder().build();
        assertEquals(Optional.of("School"), copy.name());
        assertEquals(seminar.timezone(), copy.timezone());
        assertEquals(2, copy.maxParallel().orElseThrow());
        assertEquals(Optional.empty(), copy.unsuitableRoom());
        assertEquals(seminar.lectures(), copy.lectures());
        assertEquals(seminar.apart(), copy.apart());
        assertEquals(seminar.before(), copy.before());
        assertEquals(seminar.costs(), copy.costs());
    }

    @Test
    void anUnknownIdGetsTheNearestKnownOne() {
        assertRefused(
                small().lecture("cuts", lecture -> lecture.lecturers("Ivanof")),
                "lectures[1].lecturers",
                "no lecturer \"Ivanof\". Did you mean \"Ivanov\"?");
    }

    @Test
    void everyDanglingReferenceIsReportedInOneGo() {
        Seminar.Builder seminar = small().room("Lab", room -> room.unavailable("x"))
                .lecturer("Orlova", person -> person.available("x"))
                .lecture(
                        "cuts",
                        lecture -> lecture.lecturers("Chen")
                                .coPresenters("x")
                                .rooms("x")
                                .unavailable("x")
                                .pinSlot("x")
                                .pinRoom("x")
                                .pinLecturer("x"))
                .apart("flows", "x")
                .before("x", "flows")
                .costs(CostTable.over(Axis.ROOM).entry(1, "Aula").entry(1, "x").build());
        assertEquals(
                List.of(
                        "rooms[1].unavailable",
                        "lecturers[2].available",
                        "lectures[1].with",
                        "lectures[1].rooms",
                        "lectures[1].unavailable",
                        "lectures[1].pin.slot",
                        "lectures[1].pin.room",
                        "lectures[1].pin.lecturer",
                        "apart[0].lectures",
                        "before[0]",
                        "costs[0].entries[1]"),
                places(seminar));
    }

    @Test
    void everyNegativeCountIsReported() {
        Seminar.Builder seminar = small().maxParallel(-1)
                .slot("s3", slot -> slot.maxParallel(-1))
                .room("Lab", room -> room.capacity(-1))
                .lecturer("Orlova", person -> person.maxLectures(-1))
                .lecture("cuts", lecture -> lecture.lecturers("Chen").length(0).audience(-1))
                .apart(Apart.wish(List.of("flows", "cuts"), BigDecimal.valueOf(-1)));
        assertEquals(
                List.of(
                        "maxParallel",
                        "slots[2].maxParallel",
                        "rooms[1].capacity",
                        "lecturers[2].maxLectures",
                        "lectures[1].length",
                        "lectures[1].audience",
                        "apart[0].penalty"),
                places(seminar));
    }

    @Test
    void anIdIsNeitherEmptyNorGivenTwice() {
        assertRefused(small().rooms("Aula"), "rooms[1].id", "twice");
        assertRefused(small().slots(" "), "slots[2].id", "empty");
        assertRefused(small().apart("flows", "flows"), "apart[0].lectures", "twice");
    }

    @Test
    void aCandidateCannotAlsoCoPresent() {
        assertRefused(
                small().lecture("cuts", lecture -> lecture.lecturers("Chen").coPresenters("Chen")),
                "lectures[1].with",
                "both a candidate and a co-presenter");
    }

    @Test
    void aMisshapenTableIsRefused() {
        assertRefused(small().costs(CostTable.dense(List.of(Axis.SLOT), new long[3], 0)), "costs[0].values", "2 cells");
        assertRefused(small().costs(CostTable.over(Axis.ROOM, Axis.ROOM).build()), "costs[0].over", "each once");
        assertRefused(small().costs(CostTable.over().build()), "costs[0].over", "one to four");
        assertRefused(
                small().costs(CostTable.over(Axis.SLOT).entry(1, "s1", "s2").build()), "costs[0].entries[0]", "2 ids");
        assertRefused(
                small().costs(CostTable.over(Axis.SLOT)
                        .entry(1, "s1")
                        .entry(2, "s1")
                        .build()),
                "costs[0].entries[1]",
                "twice");
    }

    @Test
    void theUnitIsTheCoarsestThatMakesEveryCostWhole() {
        Seminar seminar = small().unsuitableRoom(new BigDecimal("2.500"))
                .costs(CostTable.dense(List.of(Axis.SLOT), new long[] {1250, -3000}, 3))
                .build();
        assertEquals(2, seminar.decimals());
        assertEquals(250, seminar.toUnits(new BigDecimal("2.5")));
        assertEquals(new BigDecimal("-0.3"), seminar.fromUnits(-30));
    }

    @Test
    void aCostThatCannotBeExactIsRefused() {
        assertRefused(small().unsuitableRoom(new BigDecimal("0.0000001")), "unsuitableRoom", "6 decimals");
        assertRefused(small().unsuitableRoom(new BigDecimal("1e999999999")), "unsuitableRoom", "too large");
        assertRefused(small().unsuitableRoom(new BigDecimal("1e-999999999")), "unsuitableRoom", "6 decimals");
    }

    @Test
    void costsWhoseTotalCouldOverflowAreRefused() {
        CostTable large = CostTable.dense(List.of(Axis.ROOM), new long[] {-600_000_000_000_000_000L}, 0);
        assertEquals(600_000_000_000_000_001L, small().costs(large).build().maxTotalUnits());
        assertRefused(small().costs(large).costs(large), "costs[1]", "overflow");
        assertRefused(small().costs(large).lecture("cuts", one -> one.lecturers("Chen")), "costs[0]", "overflow");
        assertRefused(small().costs(large).unsuitableRoom(new BigDecimal("0.000001")), "costs[0]", "overflow");
    }

    @Test
    void slotsWithoutTimesCanAllBeSpanned() {
        assertEquals(List.of(3, 2, 1), stretches(Seminar.builder().slots("a", "b", "c")));
    }

    @Test
    void aBreakEndsAStretchUnlessABlockBridgesIt() {
        assertEquals(
                List.of(2, 1, 1, 2, 1, 1),
                stretches(Seminar.builder()
                        .slot("a", slot -> slot.times("2027-07-05T09:00", "2027-07-05T10:00"))
                        .slot("b", slot -> slot.times("2027-07-05T10:00", "2027-07-05T11:00"))
                        .slot("c", slot -> slot.times("2027-07-05T11:30", "2027-07-05T12:00"))
                        .slot(
                                "d",
                                slot -> slot.times("2027-07-05T12:00", "2027-07-05T13:00")
                                        .block("pm"))
                        .slot(
                                "e",
                                slot -> slot.times("2027-07-05T14:00", "2027-07-05T15:00")
                                        .block("pm"))
                        .slot(
                                "f",
                                slot -> slot.times("2027-07-05T15:00", "2027-07-05T16:00")
                                        .block("late"))));
    }

    @Test
    void slotsRunForwardsAndDoNotOverlap() {
        assertRefused(
                small().slot("a", slot -> slot.times("2027-07-05T10:00", "2027-07-05T10:00")),
                "slots[2].end",
                "not after");
        assertRefused(
                small().slot("a", slot -> slot.times("2027-07-05T09:00", "2027-07-05T10:00"))
                        .slot("b", slot -> slot.times("2027-07-05T09:30", "2027-07-05T11:00")),
                "slots[3].start",
                "time order");
    }

    @Test
    void aLocalTimeThatAClockChangeSkipsOrRepeatsIsRefused() {
        ZoneId berlin = ZoneId.of("Europe/Berlin");
        for (String day : List.of("2027-03-28", "2027-10-31")) {
            assertEquals(
                    List.of("slots[2].start"),
                    places(small().timezone(berlin).slot("a", slot -> slot.times(day + "T02:30", day + "T04:00"))));
        }
    }

    @Test
    void aSlotAcrossAClockChangeHasItsTrueLength() {
        Seminar seminar = Seminar.builder()
                .timezone(ZoneId.of("Europe/Berlin"))
                .slot("night", slot -> slot.times("2027-03-28T01:00", "2027-03-28T04:00"))
                .build();
        assertEquals(
                Duration.ofHours(2),
                seminar.start(0).orElseThrow().until(seminar.end(0).orElseThrow()));
    }
}
