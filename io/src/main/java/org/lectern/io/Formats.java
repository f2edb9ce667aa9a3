package org.lectern.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Optional;
import org.lectern.model.Seminar;

/**
 * Kept so that programs which name these types still compile. Lectern neither calls nor implements them.
 *
 * @deprecated use {@link SeminarFiles}, {@link ScheduleFiles} and {@link TimetableFiles}
 */
@Deprecated(since = "1.2")
public final class Formats {
    private Formats() {}

    /** The work of {@link SeminarFiles}. */
    public interface OfSeminars {
        /** See {@link SeminarFiles#read}. */
        SeminarFile read(Path file, ReadOptions options) throws BadInputException;

        /** See {@link SeminarFiles#checkWritable}. */
        void checkWritable(Path file) throws BadInputException;

        /** See {@link SeminarFiles#write}. */
        void write(Seminar seminar, Path file) throws BadInputException, IOException;

        /** See {@link SeminarFiles#writeTemplate}. */
        void writeTemplate(Path file) throws BadInputException, IOException;

        /** See {@link SeminarFiles#toJson}. */
        void toJson(Seminar seminar, Writer out) throws IOException;
    }

    /** The work of {@link ScheduleFiles}. */
    public interface OfSchedules {
        /** See {@link ScheduleFiles#read}. */
        ScheduleFile read(Path file, Seminar seminar, ReadOptions options) throws BadInputException;
    }

    /** The work of {@link TimetableFiles}. */
    public interface OfTimetables {
        /** See {@link TimetableFiles#checkWritable}. */
        void checkWritable(Path file, Seminar seminar) throws BadInputException;

        /** See {@link TimetableFiles#caution}. */
        Optional<String> caution(Path file, Seminar seminar);

        /** See {@link TimetableFiles#write}. */
        void write(Timetable timetable, Path file) throws BadInputException, IOException;

        /** See {@link TimetableFiles#toJson}. */
        void toJson(Timetable timetable, Writer out) throws IOException;

        /** See {@link TimetableFiles#toText}. */
        void toText(Timetable timetable, Writer out, int width) throws IOException;
    }
}
