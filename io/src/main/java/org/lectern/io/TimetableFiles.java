package org.lectern.io;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lectern.io.csv.CsvOutput;
import org.lectern.io.csv.ScheduleCsv;
import org.lectern.io.ctt.EventLines;
import org.lectern.io.ctt.SolutionLines;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.event.EventData;
import org.lectern.io.formats.FileNames;
import org.lectern.io.frab.ProgrammeWriter;
import org.lectern.io.html.PageWriter;
import org.lectern.io.html.ReportWriter;
import org.lectern.io.ical.CalendarWriter;
import org.lectern.io.json.ScheduleJsonWriter;
import org.lectern.io.output.FileSet;
import org.lectern.io.output.Notices;
import org.lectern.io.publication.Publication;
import org.lectern.io.terminal.TextTimetable;
import org.lectern.io.xlsx.ScheduleWorkbook;
import org.lectern.model.Seminar;
import org.lectern.text.Nearest;
import org.lectern.text.Words;

/** Writes timetables in every format. */
public final class TimetableFiles {
    private static final List<String> ENDINGS =
            List.of(".html", ".xlsx", ".csv", ".json", ".ics", ".xml", ".frab.json", ".sol", ".sln");

    private TimetableFiles() {}

    /**
     * Refuses a name that has no timetable format, a format that cannot hold this seminar, or a place that cannot be
     * written. Call it before solving.
     */
    public static void checkWritable(Path file, Seminar seminar) throws BadInputException {
        String ending = ending(file);
        if (!ENDINGS.contains(ending)) {
            throw BadInputException.of(
                    file,
                    "",
                    "a timetable cannot be written in this format." + Nearest.hint(ending, ENDINGS)
                            + " End the name in " + Words.or(ENDINGS) + ".");
        }
        if (List.of(".ics", ".xml", ".frab.json").contains(ending)) {
            ProgrammeWriter.checkTimes(file, seminar);
        }
        if (ending.equals(".sln")) {
            EventLines.check(file, seminar);
        }
        if (ending.equals(".sol")) {
            SolutionLines.check(file, seminar);
        }
        if (FileSet.isPattern(file)) {
            FileSet.check(file, seminar);
        } else {
            AtomicFile.checkWritable(file);
        }
    }

    /** Returns what the user should know before publishing this seminar's timetable in this file, if anything. */
    public static Optional<String> caution(Path file, Seminar seminar) {
        Optional<String> caution = Optional.empty();
        if (List.of(".xml", ".frab.json").contains(ending(file))) {
            caution = EventData.of(seminar).weekly()
                    ? Optional.of("A programme cannot repeat, so it has the term's first week alone.")
                    : ProgrammeWriter.caution(seminar);
        } else if (ending(file).equals(".ics") && seminar.name().isEmpty()) {
            caution = Optional.of(
                    "The event has no name, so a calendar may confuse its lectures with another event's. Give it one with --name before you first publish.");
        }
        return caution.map(text -> file + ": " + text);
    }

    /**
     * Writes a timetable, whole or not at all, in the format that the name suggests. A name such as {@code
     * DIR/{group}.ics} stands for a file for each value of that attribute or tag.
     *
     * @throws BadInputException where {@link #checkWritable} refuses
     * @throws IOException with a message that names the file and the cause
     */
    public static void write(Timetable timetable, Path file) throws BadInputException, IOException {
        checkWritable(file, timetable.seminar());
        if (FileSet.isPattern(file)) {
            new FileSet(timetable, file).write(part -> content(part, ending(file)));
        } else {
            AtomicFile.write(file, content(timetable, ending(file)));
        }
    }

    /** Writes the organiser's web page: cost, bound, unmet wishes, loads, conflicts and moves. */
    public static void writeReport(Timetable timetable, Path file) throws IOException {
        AtomicFile.writeText(file, out -> ReportWriter.write(timetable, out));
    }

    /** Writes a CSV row for each person, with their lectures and what has changed: see {@link Timetable#since}. */
    public static void writeNotices(Timetable timetable, Path file) throws IOException {
        AtomicFile.write(file, out -> CsvOutput.write(Notices.of(timetable), out));
    }

    private static AtomicFile.Content<OutputStream> content(Timetable timetable, String ending) {
        return switch (ending) {
            case ".html" -> AtomicFile.text(out -> PageWriter.write(timetable, out));
            case ".xlsx" -> out -> ScheduleWorkbook.write(timetable, out);
            case ".csv" -> out -> ScheduleCsv.write(timetable, out);
            case ".ics" -> AtomicFile.text(out -> CalendarWriter.write(new Publication(timetable), Instant.now(), out));
            case ".xml" -> AtomicFile.text(out -> ProgrammeWriter.xml(timetable, out));
            case ".frab.json" -> AtomicFile.text(out -> ProgrammeWriter.json(timetable, out));
            case ".sol" -> AtomicFile.text(out -> SolutionLines.write(timetable, out));
            case ".sln" -> AtomicFile.text(out -> EventLines.write(timetable, out));
            default -> AtomicFile.text(out -> toJson(timetable, out));
        };
    }

    /** Writes the schedule and the result as JSON, and flushes the writer. */
    public static void toJson(Timetable timetable, Writer out) throws IOException {
        ScheduleJsonWriter.write(timetable, out);
    }

    /**
     * Writes a timetable for a terminal, and flushes the writer: the days, what is unplaced, what moved, any conflict,
     * and then cost, bound, status and solver.
     *
     * @param width the terminal's columns, of which at least 40 are used
     */
    public static void toText(Timetable timetable, Writer out, int width) throws IOException {
        TextTimetable.write(timetable, out, width);
    }

    private static String ending(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".frab.json")) {
            return ".frab.json";
        }
        String extension = FileNames.extension(file);
        return extension.equals("htm") ? ".html" : "." + extension;
    }
}
