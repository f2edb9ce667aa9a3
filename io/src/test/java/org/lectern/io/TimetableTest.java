package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.io.Timetable.Entry;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

final class TimetableTest {
    @Test
    void aLongLectureEndsWithItsLastSlotAndListsAllItsPeople() {
        Entry lab = SampleTimetables.solved().entries().get(1);

        assertEquals("2027-07-05T09:00+02:00", lab.start().orElseThrow().toString());
        assertEquals("2027-07-05T11:00+02:00", lab.end().orElseThrow().toString());
        assertEquals(
                List.of("chen", "moreau"),
                lab.people().stream().map(Lecturer::id).toList());
    }

    @Test
    void aPlacementWithAnUnknownIdLeavesItsLectureUnplaced() {
        Placement lost = new Placement("close", "orlova", "annex", "tue-1");
        Timetable timetable = Timetable.of(
                SampleTimetables.school(), Schedule.of(List.of(lost, SampleTimetables.LAB, SampleTimetables.FLOWS)));

        assertEquals(
                List.of(SampleTimetables.FLOWS, SampleTimetables.LAB),
                timetable.entries().stream().map(Entry::placement).toList());
        assertEquals(
                List.of("close"), timetable.unplaced().stream().map(Lecture::id).toList());
    }

    @Test
    void anEveningThatRunsPastMidnightStaysWithItsDay() {
        assertEquals(List.of(0, 2), dayStarts("2027-07-05T23:00", "2027-07-06T01:00", "2027-07-06T09:00"));
    }

    @Test
    void anEarlyStartAfterANightsRestIsANewDay() {
        assertEquals(List.of(0, 1), dayStarts("2027-07-05T17:00", "2027-07-06T04:00", "2027-07-06T09:00"));
    }

    @Test
    void anUnknownEndingIsRefusedWithTheNearestKnownOne(@TempDir Path folder) {
        Path file = folder.resolve("schedule.htlm");

        BadInputException refusal =
                assertThrows(BadInputException.class, () -> TimetableFiles.write(SampleTimetables.solved(), file));

        assertTrue(refusal.getMessage().contains("Did you mean \".html\"?"), refusal.getMessage());
        assertFalse(Files.exists(file));
    }

    private static List<Integer> dayStarts(String... starts) {
        Seminar.Builder seminar = Seminar.builder();
        for (String start : starts) {
            seminar.slot(start, slot -> slot.start(SlotTime.parse(start)));
        }
        return Timetable.of(seminar.build(), Schedule.of(List.of())).days().stream()
                .map(Timetable.Day::firstSlot)
                .toList();
    }
}
