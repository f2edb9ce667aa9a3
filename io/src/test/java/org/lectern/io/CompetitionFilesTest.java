package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.model.Before;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

class CompetitionFilesTest {
    /** Three events, rooms of 1 and 2 seats, one feature that the second room has and event 2 needs, and two students. */
    private static final String TIM = "3 2 1 2\n1 2\n1 1 1\n1 0 0\n0 1\n0 0 1\n";

    @TempDir
    Path dir;

    @Test
    void aPostEnrolmentInstanceCostsWhatTheCompetitionsSay() throws Exception {
        Seminar seminar = Seminars.read(Files.writeString(dir.resolve("a.tim"), TIM));
        assertEquals(Set.of("r1"), seminar.lecture("e0").rooms().orElseThrow());
        assertEquals(Set.of("r1"), seminar.lecture("e2").rooms().orElseThrow());
        Path solution = Files.writeString(dir.resolve("a.sln"), "8 1\n7 0\n6 1\n");
        Schedule schedule =
                ScheduleFiles.read(solution, seminar, ReadOptions.defaults()).schedule();
        Verdict verdict = Checker.check(seminar, schedule);
        assertEquals(List.of(), verdict.violations());
        // Two students in the last hour, one with three in a row, and one who comes for a single event.
        assertEquals(4, verdict.cost().intValueExact());
        TimetableFiles.write(Timetable.of(seminar, schedule), dir.resolve("b.sln"));
        assertEquals(Files.readString(solution), Files.readString(dir.resolve("b.sln")));
    }

    @Test
    void theFilesOf2007AddFreeSlotsAndAnOrder() throws Exception {
        Seminar seminar = Seminars.read(
                Files.writeString(dir.resolve("a.tim"), TIM + "0 " + "1 ".repeat(134) + "0 1 0 -1 0 0 0 0 0"));
        assertEquals(Set.of("t0"), seminar.lecture("e0").availability().unavailable());
        assertEquals(List.of(new Before("e0", "e1")), seminar.before());
        Seminars.assertRefused(
                Files.writeString(dir.resolve("b.tim"), TIM + "1 1"), "ends within the events' free slots");
        Seminars.assertRefused(Files.writeString(dir.resolve("c.tim"), TIM.replace("1 0 0", "1 x 0")), "line 4");
    }

    @Test
    void anExtendedCurriculumIsPricedAsIn2007AndACourseWithoutLecturesMissesItsDays() throws Exception {
        Path file = Files.writeString(dir.resolve("a.ectt"), """
                Name: x
                Courses: 2
                Rooms: 1
                Days: 1
                Periods_per_day: 2
                Curricula: 0
                Min_Max_Daily_Lectures: 2 3
                UnavailabilityConstraints: 1
                RoomConstraints: 1
                COURSES:
                c0 t0 1 1 12 1
                c1 t1 0 1 5 0
                ROOMS:
                r0 10 0
                CURRICULA:
                UNAVAILABILITY_CONSTRAINTS:
                c0 0 0
                ROOM_CONSTRAINTS:
                c0 r0
                END.
                """);
        Verdict verdict =
                Checker.check(Seminars.read(file), Schedule.of(List.of(new Placement("c0#1", "t0", "r0", "d0p1"))));
        assertEquals(List.of(), verdict.violations());
        assertEquals(2 + 5, verdict.cost().intValueExact());
        Seminars.assertHas(Seminars.notes(file), "not read", "double lectures");
    }
}
