package org.lectern.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lectern.io.csv.ScheduleCsv;
import org.lectern.io.ctt.EventLines;
import org.lectern.io.ctt.SolutionLines;
import org.lectern.io.formats.FileNames;
import org.lectern.io.formats.TalkFormats;
import org.lectern.io.frab.ProgrammeReader;
import org.lectern.io.json.JsonSurvey;
import org.lectern.io.json.ScheduleJsonReader;
import org.lectern.io.source.TextSource;
import org.lectern.io.talks.TalkList;
import org.lectern.io.talks.TalkSource;
import org.lectern.io.xlsx.ScheduleWorkbook;
import org.lectern.model.Seminar;

/** Reads schedules in every format. */
public final class ScheduleFiles {

    private ScheduleFiles() {}

    /**
     * Reads a schedule of this seminar. Its format follows from the file's name and content; the format in the options
     * is the seminar's, and plays no part. Ids that the seminar lacks are kept, for {@link ScheduleFile#matchedTo} to deal with.
     *
     * @throws BadInputException with every mistake that was found
     */
    public static ScheduleFile read(Path file, Seminar seminar, ReadOptions options) throws BadInputException {
        try {
            return readSchedule(file, seminar, options);
        } catch (BadInputException refusal) {
            return inTalkList(file, options).orElseThrow(() -> refusal);
        }
    }

    /** An export with rooms and times is a schedule too. Its notes were told when it was read as the seminar. */
    private static Optional<ScheduleFile> inTalkList(Path file, ReadOptions options) {
        // Its own times and rooms come first, as today's may have lost some of them.
        TalkOptions own =
                options.talks().timezone().map(TalkOptions.none()::timezone).orElse(TalkOptions.none());
        own = own.minutes(options.talks().minutes().orElse(30));
        ReadOptions quiet = options.notes(note -> {}).account(line -> {});
        return contained(file, quiet.talks(own).breaks(List.of())).or(() -> contained(file, quiet));
    }

    private static Optional<ScheduleFile> contained(Path file, ReadOptions options) {
        try {
            Optional<TalkSource> talks = Files.isRegularFile(file) || Files.isDirectory(file)
                    ? TalkFormats.any(file, options)
                    : Optional.empty();
            if (talks.isEmpty()) {
                return Optional.empty();
            }
            SeminarFile list = TalkList.read(talks.get(), options);
            return list.published()
                    .map(schedule -> Timetable.of(list.seminar(), schedule).stored());
        } catch (BadInputException neither) {
            return Optional.empty();
        }
    }

    private static ScheduleFile readSchedule(Path file, Seminar seminar, ReadOptions options) throws BadInputException {
        return switch (FileNames.toRead(file)) {
            case "json" -> readJson(TextSource.read(file, options), seminar, options);
            case "xlsx" -> ScheduleWorkbook.read(file, seminar, options);
            case "csv", "tsv" -> ScheduleCsv.read(file, seminar, options);
            case "xml" -> ProgrammeReader.xml(file, options).asScheduleOf(seminar);
            case "sln" -> ScheduleFile.of(EventLines.read(TextSource.read(file, options), seminar));
            case "sol" -> ScheduleFile.of(SolutionLines.read(TextSource.read(file, options), seminar));
            case FileNames.FOLDER ->
                throw BadInputException.of(
                        file, "", "this folder gives no talk a room and a time, so it is no schedule.");
            default ->
                throw FileNames.unknownFormat(file, "A schedule ends in .json, .xlsx, .csv, .xml, .sol or .sln.");
        };
    }

    private static ScheduleFile readJson(TextSource source, Seminar seminar, ReadOptions options)
            throws BadInputException {
        return switch (JsonSurvey.of(source)) {
            case SCHEDULE -> ScheduleJsonReader.read(source, options.notes());
            case PROGRAMME -> ProgrammeReader.json(source, options).asScheduleOf(seminar);
            case TALKS ->
                throw BadInputException.of(
                        source.file(),
                        "",
                        "this is a list of talks that gives none a room and a time, not a schedule.");
            case SEMINAR ->
                throw BadInputException.of(
                        source.file(), "", "this is not a schedule, which has \"placements\". Is it the seminar?");
        };
    }
}
