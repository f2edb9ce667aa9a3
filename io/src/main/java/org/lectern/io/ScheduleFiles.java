package org.lectern.io;

import java.nio.file.Path;
import org.lectern.io.json.JsonSurvey;
import org.lectern.io.json.ScheduleJsonReader;
import org.lectern.io.programme.ProgrammeReader;
import org.lectern.io.sheet.ListReader;
import org.lectern.io.source.TextSource;
import org.lectern.model.Seminar;

/** Reads schedules in every format. */
public final class ScheduleFiles {
    private ScheduleFiles() {}

    /**
     * Reads a schedule of this seminar. Its format follows from the file's name and content; the format in the options
     * is the seminar's, and plays no part. Ids that the seminar lacks are kept, for the checker or a re-plan to deal with.
     *
     * @throws BadInputException with every mistake that was found
     */
    public static ScheduleFile read(Path file, Seminar seminar, ReadOptions options) throws BadInputException {
        return switch (FileNames.toRead(file)) {
            case "json" -> readJson(TextSource.read(file, options), seminar, options);
            case "xlsx" -> ListReader.readWorkbook(file, seminar, options);
            case "csv", "tsv" -> ListReader.readCsv(file, seminar, options);
            case "xml" -> ProgrammeReader.xml(file, options).asScheduleOf(seminar);
            case FileNames.FOLDER ->
                throw BadInputException.of(file, "", "this is a folder, but a schedule is one file.");
            default -> throw FileNames.unknownFormat(file, "A schedule ends in .json, .xlsx, .csv or .xml.");
        };
    }

    private static ScheduleFile readJson(TextSource source, Seminar seminar, ReadOptions options)
            throws BadInputException {
        return switch (JsonSurvey.of(source)) {
            case SCHEDULE -> ScheduleJsonReader.read(source);
            case PROGRAMME -> ProgrammeReader.json(source, options).asScheduleOf(seminar);
            case SEMINAR ->
                throw BadInputException.of(
                        source.file(), "", "this is not a schedule, which has \"placements\". Is it the seminar?");
        };
    }
}
