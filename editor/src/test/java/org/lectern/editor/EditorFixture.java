package org.lectern.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFile;
import org.lectern.io.ScheduleFiles;
import org.lectern.io.SeminarFiles;
import org.lectern.io.Timetable;
import org.lectern.io.TimetableFiles;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** Four lectures in two rooms and three hours, in files of their own. Ann gives two, and one title is markup. */
final class EditorFixture {
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    final Path seminar;
    final Path schedule;

    EditorFixture(Path folder) throws BadInputException, IOException {
        seminar = folder.resolve("days.json");
        schedule = folder.resolve("days.schedule.json");
        SeminarFiles.write(builder().build(), seminar);
        TimetableFiles.write(
                Timetable.of(
                        builder().build(),
                        Schedule.of(List.of(
                                new Placement("flows", "Ann", "Aula", "9"),
                                new Placement("cuts", "Ann", "Aula", "10"),
                                new Placement("trees", "Bob", "Lab", "9"),
                                new Placement("paths", "Cid", "Aula", "11")))),
                schedule);
    }

    static Seminar.Builder builder() {
        Seminar.Builder seminar = Seminar.builder()
                .name("Graph days")
                .timezone(ZoneId.of("Europe/Berlin"))
                .room("Aula", room -> room.capacity(100))
                .room("Lab", room -> room.capacity(20))
                .lecturers("Ann", "Bob", "Cid")
                .lecture("flows", one -> one.lecturers("Ann").audience(50))
                .lecture("cuts", one -> one.lecturers("Ann"))
                .lecture("trees", one -> one.lecturers("Bob", "Cid").title(MARKUP))
                .lecture("paths", one -> one.lecturers("Cid"));
        for (int hour = 9; hour < 12; hour++) {
            LocalDateTime start = LocalDateTime.of(2027, 7, 5, hour, 0);
            seminar.slot("" + hour, slot -> slot.start(SlotTime.of(start)).end(SlotTime.of(start.plusHours(1))));
        }
        return seminar;
    }

    Editor start() throws BadInputException, IOException {
        return start(seminar, null);
    }

    static Editor start(Path seminar, Path schedule) throws BadInputException, IOException {
        return start(seminar, schedule, ReadOptions.defaults());
    }

    static Editor start(Path seminar, Path schedule, ReadOptions options) throws BadInputException, IOException {
        return Editor.start(new EditorSettings(
                seminar,
                options,
                schedule,
                ReadOptions.defaults(),
                0,
                Duration.ofMinutes(1),
                request -> request.threads(1)));
    }

    ScheduleFile saved() throws BadInputException {
        return ScheduleFiles.read(schedule, builder().build(), ReadOptions.defaults());
    }
}
