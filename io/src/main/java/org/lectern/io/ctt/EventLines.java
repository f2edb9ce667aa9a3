package org.lectern.io.ctt;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.io.BadInputException;
import org.lectern.io.Timetable;
import org.lectern.io.source.TextSource;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/** The post-enrolment competitions' {@code .sln}: a line for each lecture with its slot and room from 0, or -1 -1. */
public final class EventLines {
    private EventLines() {}

    /** Refuses a seminar whose schedule such lines cannot hold. */
    public static void check(Path file, Seminar seminar) throws BadInputException {
        if (seminar.lectures().stream().anyMatch(lecture -> lecture.lecturers().size() != 1)) {
            throw BadInputException.of(
                    file,
                    "",
                    "a .sln file does not say who gives a lecture, and this seminar leaves a choice. Use .json or .csv.");
        }
    }

    /** Writes the lines, and flushes the writer. */
    public static void write(Timetable timetable, Writer out) throws IOException {
        Seminar seminar = timetable.seminar();
        Map<String, String> lines = new HashMap<>();
        timetable
                .entries()
                .forEach(entry -> lines.put(
                        entry.lecture().id(),
                        entry.firstSlot() + " "
                                + seminar.indexOf(Axis.ROOM, entry.room().id())));
        for (String lecture : seminar.ids(Axis.LECTURE)) {
            out.write(lines.getOrDefault(lecture, "-1 -1") + "\n");
        }
        out.flush();
    }

    public static Schedule read(TextSource source, Seminar seminar) throws BadInputException {
        check(source.file(), seminar);
        WordLines lines = new WordLines(source);
        if (lines.all.size() != seminar.lectures().size()) {
            throw BadInputException.of(
                    source.file(),
                    "",
                    "it has " + Words.count(lines.all.size(), "line") + " for "
                            + Words.count(seminar.lectures().size(), "lecture") + ".");
        }
        List<Placement> placements = new ArrayList<>();
        for (int n = 0; n < lines.all.size(); n++) {
            WordLines.WordLine line = lines.all.get(n);
            if (lines.has(line, "slot", "room") && !line.words().contains("-1")) {
                int slot = lines.number(line, 0, "the slot", seminar.slots().size());
                int room = lines.number(line, 1, "the room", seminar.rooms().size());
                lines.problems.throwIfAny();
                Lecture lecture = seminar.lectures().get(n);
                placements.add(new Placement(
                        lecture.id(),
                        lecture.lecturers().get(0),
                        seminar.rooms().get(room).id(),
                        seminar.slots().get(slot).id()));
            }
        }
        lines.problems.throwIfAny();
        return Schedule.of(placements);
    }
}
