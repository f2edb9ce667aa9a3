package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.Lectern;
import org.lectern.Result;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFiles;
import org.lectern.io.TalkOptions;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

class DefaultTimetablesTest {
    @Test
    void aCourseThatKeepsItsRoomLeavesTheBallroomAtNoCost() {
        Seminar seminar = Seminar.builder()
                .slots("a", "b")
                .lecturers("Ann", "Bo")
                .room("Ballroom", room -> room.capacity(200))
                .room("Library", room -> room.capacity(40))
                .room("Nook", room -> room.capacity(10))
                .lecture("x1", lecture -> lecture.lecturers("Ann").audience(8).track("x"))
                .lecture("x2", lecture -> lecture.lecturers("Ann").audience(8).track("x"))
                .lecture("y", lecture -> lecture.lecturers("Bo").audience(30))
                .rule(Rule.same("room").forEach("track"))
                .build();
        Result result = Lectern.request(seminar).solve();
        assertEquals(
                List.of("Nook", "Nook", "Library"),
                Stream.of("x1", "x2", "y")
                        .map(id -> result.schedule()
                                .orElseThrow()
                                .placement(id)
                                .orElseThrow()
                                .room())
                        .toList());
        assertEquals(0, result.cost().orElseThrow().signum());
    }

    @Test
    void aShortListUsesEveryBlockAndLeavesTimeToWalkFromTheKeynote(@TempDir Path dir) throws Exception {
        Path file = Files.writeString(
                dir.resolve("t.csv"),
                "title,speaker,minutes,type\nOpening,Ann,60,Keynote\na,Bo,60,\nb,Cy,60,\nc,Di,60,\n");
        TalkOptions venue = TalkOptions.none()
                .hours(List.of("2027-07-05 09:00-13:00,14:00-18:00"))
                .rooms("3")
                .changeover(30);
        Seminar seminar =
                SeminarFiles.read(file, ReadOptions.defaults().talks(venue)).seminar();
        assertEquals(
                List.of("09:00", "10:30", "10:30", "14:00"),
                Lectern.request(seminar).solve().schedule().orElseThrow().placements().stream()
                        .map(at -> at.slot().substring(11))
                        .sorted()
                        .toList());
    }
}
