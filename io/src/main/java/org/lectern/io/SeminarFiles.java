package org.lectern.io;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lectern.io.axial.AxialReader;
import org.lectern.io.csv.CsvParser;
import org.lectern.io.csv.SeminarFolder;
import org.lectern.io.ctt.CurriculumReader;
import org.lectern.io.ctt.EnrolmentReader;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.disk.AtomicFolder;
import org.lectern.io.event.EventData;
import org.lectern.io.event.LectureData;
import org.lectern.io.event.PersonData;
import org.lectern.io.formats.FileNames;
import org.lectern.io.formats.RuleAdvice;
import org.lectern.io.formats.TalkFormats;
import org.lectern.io.formats.Template;
import org.lectern.io.frab.ProgrammeReader;
import org.lectern.io.json.JsonSurvey;
import org.lectern.io.json.SeminarJsonReader;
import org.lectern.io.mps.MpsWriter;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.Grid;
import org.lectern.io.table.export.SeminarTablesWriter;
import org.lectern.io.table.seminar.EventTables;
import org.lectern.io.talks.TalkList;
import org.lectern.io.talks.TalkSource;
import org.lectern.io.view.Speakers;
import org.lectern.io.xlsx.SeminarWorkbook;
import org.lectern.io.xlsx.XlsxReader;
import org.lectern.json.SeminarJsonWriter;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Seminar;

/** Reads and writes seminars in every format. */
public final class SeminarFiles {
    private static final List<String> READABLE =
            List.of("json", "xlsx", "csv", FileNames.FOLDER, "xml", "ctt", "ectt", "tim", "axial");

    private SeminarFiles() {}

    /**
     * Reads a seminar. Its format follows from the options, or else from the file's name and content.
     *
     * @throws BadInputException with every mistake that was found
     */
    public static SeminarFile read(Path file, ReadOptions options) throws BadInputException {
        SeminarFile content = readAny(file, options);
        Seminar seminar = content.seminar();
        checkEvent(file, seminar);
        seminar.rules()
                .forEach(rule ->
                        RuleAdvice.on(rule).ifPresent(advice -> options.notes().accept(file + ": " + advice)));
        if (options.name().isPresent()) {
            seminar = seminar.toBuilder().name(options.name().get()).build();
        }
        if (options.chairs().isPresent()) {
            seminar = EventTables.withChairs(seminar, chairs(options.chairs().get(), options), options);
        }
        if (!seminar.lectures().isEmpty()
                && seminar.lectures().stream()
                        .allMatch(lecture -> lecture.coPresenters().isEmpty()
                                && lecture.lecturers().equals(List.of(Speakers.placeholder(lecture.id()))))) {
            options.notes()
                    .accept(
                            file
                                    + ": no lecture has a person, so nobody is kept from being in two rooms at once. If a column has the people, add --column \"HEADING=speakers\".");
        }
        return content.with(seminar);
    }

    private static void checkEvent(Path file, Seminar seminar) throws BadInputException {
        String place = "details";
        try {
            EventData.of(seminar);
            for (Lecture lecture : seminar.lectures()) {
                place = "lecture " + InputProblems.quote(lecture.id());
                LectureData.of(lecture);
            }
            for (Lecturer person : seminar.lecturers()) {
                place = "lecturer " + InputProblems.quote(person.id());
                PersonData.of(person);
            }
        } catch (IllegalArgumentException e) {
            throw BadInputException.of(file, place, "in \"" + EventData.KEY + "\": " + e.getMessage());
        }
    }

    private static Grid chairs(Path file, ReadOptions options) throws BadInputException {
        if (!FileNames.toRead(file).equals("xlsx")) {
            return new CsvParser().read(TextSource.read(file, options), EventTables.CHAIRS);
        }
        XlsxReader workbook = XlsxReader.open(file);
        List<String> names = workbook.sheetNames();
        return workbook.read(
                names.stream().filter("chairs"::equalsIgnoreCase).findFirst().orElse(names.get(0)), EventTables.CHAIRS);
    }

    private static SeminarFile readAny(Path file, ReadOptions options) throws BadInputException {
        String format = options.format().isPresent()
                ? FileNames.named(file, options.format().get(), READABLE)
                : FileNames.toRead(file);
        return switch (format) {
            case "json" -> readJson(TextSource.read(file, options), options);
            case "xlsx" -> readWorkbook(file, options);
            case FileNames.FOLDER -> readFolder(file, options);
            case "csv", "tsv" -> TalkList.read(TalkFormats.csv(file, options), options);
            case "xml" -> whole(ProgrammeReader.xml(file, options).asSeminar(), file, options);
            case "ctt", "ectt" ->
                whole(SeminarFile.of(CurriculumReader.read(TextSource.read(file, options), options)), file, options);
            case "tim" -> whole(SeminarFile.of(EnrolmentReader.read(TextSource.read(file, options))), file, options);
            case "axial" -> whole(SeminarFile.of(AxialReader.read(TextSource.read(file, options))), file, options);
            default ->
                throw FileNames.unknownFormat(
                        file,
                        "Use .xlsx, .csv, .json, .xml, .ctt, .ectt, .tim or a folder of CSV files, or name the format with --from.");
        };
    }

    /** Refuses a name that has no seminar format, or a place that cannot be written. */
    public static void checkWritable(Path file) throws BadInputException {
        if (FileNames.toWrite(file).equals(FileNames.FOLDER)) {
            AtomicFolder.checkWritable(file);
            return;
        }
        if (!FileNames.WRITABLE.contains(FileNames.toWrite(file))) {
            throw BadInputException.of(
                    file,
                    "",
                    "a seminar cannot be written in this format. End the name in .xlsx, .json or .mps, or leave the"
                            + " extension out for a folder of CSV files.");
        }
        AtomicFile.checkWritable(file);
    }

    /**
     * Writes a seminar, whole or not at all, in the format that the name suggests.
     *
     * @throws BadInputException where {@link #checkWritable} refuses, or the format cannot hold this seminar
     * @throws IOException with a message that names the file and the cause
     */
    public static void write(Seminar seminar, Path file) throws BadInputException, IOException {
        checkWritable(file);
        switch (FileNames.toWrite(file)) {
            case "xlsx" ->
                AtomicFile.write(file, out -> SeminarWorkbook.write(SeminarTablesWriter.sheets(seminar), out));
            case FileNames.FOLDER ->
                AtomicFolder.write(
                        file, SeminarFolder.files(SeminarTablesWriter.sheets(seminar)), SeminarFolder::isTable);
            case "mps" -> AtomicFile.writeText(file, out -> MpsWriter.write(seminar, out));
            default -> AtomicFile.writeText(file, out -> toJson(seminar, out));
        }
    }

    /** Writes a small filled-in seminar to start from, like {@link #write}. */
    public static void writeTemplate(Path file) throws BadInputException, IOException {
        Template.write(Template.NAMES.get(0), file);
    }

    /** Writes a seminar as JSON, and flushes the writer. */
    public static void toJson(Seminar seminar, Writer out) throws IOException {
        SeminarJsonWriter.write(seminar, out);
    }

    private static SeminarFile readWorkbook(Path file, ReadOptions options) throws BadInputException {
        XlsxReader workbook = XlsxReader.open(file);
        Optional<TalkSource> talks = TalkFormats.sheet(workbook, options);
        return talks.isPresent()
                ? TalkList.read(talks.get(), options)
                : tables(SeminarWorkbook.read(file, workbook, options), file, options);
    }

    private static SeminarFile readFolder(Path folder, ReadOptions options) throws BadInputException {
        List<Path> files = AtomicFolder.list(folder);
        Optional<TalkSource> talks = TalkFormats.pages(folder, files, options);
        return talks.isPresent()
                ? TalkList.read(talks.get(), options)
                : tables(SeminarFolder.read(folder, files, options), folder, options);
    }

    /** Passes on a seminar that has no tables. */
    private static SeminarFile whole(SeminarFile seminar, Path file, ReadOptions options) {
        if (!options.breaks().isEmpty() || !options.columns().isEmpty()) {
            options.notes()
                    .accept(
                            file
                                    + ": --break and --column are not used, as they are for talk lists, workbooks and folders. 'lectern convert' makes a workbook of this file.");
        }
        return tables(seminar, file, options);
    }

    /** Passes on a seminar that has its own slots and rooms, to which the options of a talk list do not apply. */
    private static SeminarFile tables(SeminarFile seminar, Path file, ReadOptions options) {
        if (!options.talks().isEmpty()) {
            options.notes()
                    .accept(
                            file
                                    + ": this is a whole seminar, so --hours, --rooms, --changeover, --minutes, --timezone and --sessions are not used.");
        }
        return seminar;
    }

    private static SeminarFile readJson(TextSource source, ReadOptions options) throws BadInputException {
        return switch (JsonSurvey.of(source)) {
            case SEMINAR -> whole(SeminarFile.of(SeminarJsonReader.read(source)), source.file(), options);
            case TALKS -> TalkList.read(TalkFormats.json(source.file(), List.of(source), options), options);
            case PROGRAMME -> whole(ProgrammeReader.json(source, options).asSeminar(), source.file(), options);
            case SCHEDULE ->
                throw BadInputException.of(
                        source.file(), "", "this is a schedule, not a seminar. Name the seminar's file first.");
        };
    }
}
