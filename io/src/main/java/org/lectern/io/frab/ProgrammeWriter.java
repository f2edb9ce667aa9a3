package org.lectern.io.frab;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lectern.io.BadInputException;
import org.lectern.io.Timetable;
import org.lectern.io.event.EventData;
import org.lectern.io.publication.Publication;
import org.lectern.io.source.InputProblems;
import org.lectern.model.Seminar;
import org.lectern.model.Slot;

/** Writes a timetable for conference apps. The seminar must pass {@link #checkTimes}. */
public final class ProgrammeWriter {
    private ProgrammeWriter() {}

    /** Refuses to write this file from a seminar in which a slot lacks its start or its end. */
    public static void checkTimes(Path file, Seminar seminar) throws BadInputException {
        String remedy = " Give every slot a start and an end, or write .html, .xlsx, .csv or .json.";
        if (seminar.slots().isEmpty()) {
            throw BadInputException.of(file, "", "this format needs times, but the seminar has no slots." + remedy);
        }
        EventData event = EventData.of(seminar);
        if (event.weekly() && event.term().isEmpty()) {
            throw BadInputException.of(
                    file,
                    "",
                    "this format needs dates, and the timetable is weekly. Add the setting \"term\", such as 2027-10-11..2028-02-04.");
        }
        for (Slot slot : seminar.slots()) {
            if (slot.start().isEmpty() || slot.end().isEmpty()) {
                String missing = slot.start().isPresent() ? "end" : slot.end().isPresent() ? "start" : "times";
                throw BadInputException.of(
                        file,
                        "",
                        "this format needs times, but slot " + InputProblems.quote(slot.id()) + " has no " + missing
                                + "." + remedy);
            }
        }
    }

    /** Returns a warning where the seminar's times lack an offset. */
    public static Optional<String> caution(Seminar seminar) {
        boolean floating = IntStream.range(0, seminar.slots().size())
                .anyMatch(slot -> seminar.start(slot)
                        .filter(start -> start.offset().isEmpty())
                        .isPresent());
        return floating
                ? Optional.of(
                        "The seminar has no time zone, so conference apps will take its times for UTC, and calendars for"
                                + " each reader's own. Set \"timezone\", such as Europe/Berlin.")
                : Optional.empty();
    }

    /** Writes schedule XML, to a writer that encodes UTF-8. */
    public static void xml(Timetable timetable, Writer out) throws IOException {
        XmlProgrammeWriter.write(new Publication(timetable), out);
    }

    /** Writes schedule JSON. */
    public static void json(Timetable timetable, Writer out) throws IOException {
        JsonProgrammeWriter.write(new Publication(timetable), out);
    }
}
