package org.lectern.editor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.lectern.editor.http.HttpCall;
import org.lectern.editor.http.HttpRefusal;
import org.lectern.editor.http.HttpReply;
import org.lectern.editor.work.Workspace;
import org.lectern.io.BadInputException;
import org.lectern.io.SeminarFiles;
import org.lectern.io.Timetable;
import org.lectern.io.TimetableFiles;
import org.lectern.io.disk.TemporaryFolder;
import org.lectern.io.output.FileSet;
import org.lectern.model.Seminar;

/** What can be published from the page, each made by the writer that the command line uses. */
final class Downloads {
    private record DownloadFormat(String ending, String name, boolean isPublic) {}

    private static final String REPORT = "-report.html";
    private static final String NOTICES = "-notices.csv";
    private static final String PROGRAM = ".mps";
    private static final List<DownloadFormat> FORMATS = List.of(
            new DownloadFormat(".html", "Timetable page", true),
            new DownloadFormat(".ics", "Calendar", true),
            new DownloadFormat(".xml", "Programme as XML", true),
            new DownloadFormat(".frab.json", "Programme as JSON", true),
            new DownloadFormat(REPORT, "Report", false),
            new DownloadFormat(".xlsx", "Workbook", false),
            new DownloadFormat(".csv", "List", false),
            new DownloadFormat(".json", "Schedule with pins", false),
            new DownloadFormat(".sol", "Competition solution", false),
            new DownloadFormat(".sln", "Competition solution", false),
            new DownloadFormat(PROGRAM, "Integer program", false));

    private Downloads() {}

    static Map<String, Object> offered(Workspace work) {
        Seminar seminar = work.source().seminar();
        List<DownloadFormat> formats =
                FORMATS.stream().filter(format -> holds(format, seminar)).toList();
        List<String> cautions = formats.stream()
                .flatMap(one -> TimetableFiles.caution(Path.of("timetable" + one.ending), seminar).stream())
                .map(caution -> caution.substring(caution.indexOf(": ") + 2))
                .distinct()
                .toList();
        return Map.of(
                "formats", formats, "cautions", cautions, "keys", FileSet.keys(seminar), "earlier", work.earlier());
    }

    static HttpReply reply(HttpCall call, Workspace work) {
        String ending = call.oneOf(
                "ending",
                Stream.concat(Stream.of(NOTICES), FORMATS.stream().map(DownloadFormat::ending))
                        .toList());
        boolean marked = !call.fields().getOrDefault("since", "").isEmpty();
        try (TemporaryFolder scratch = TemporaryFolder.create()) {
            Timetable timetable =
                    work.issue(marked ? Optional.of(call.oneOf("since", work.earlier())) : Optional.empty());
            Path file = scratch.folder().resolve("timetable" + ending);
            if (call.has("each")) {
                String key = call.oneOf("each", FileSet.keys(timetable.seminar()));
                TimetableFiles.write(timetable, file.resolveSibling("{" + key + "}" + ending));
                return HttpReply.attachment("timetables.zip", zip(scratch.folder()));
            }
            switch (ending) {
                case REPORT -> TimetableFiles.writeReport(timetable, file);
                case NOTICES -> TimetableFiles.writeNotices(timetable, file);
                case PROGRAM -> SeminarFiles.write(timetable.seminar(), file);
                default -> TimetableFiles.write(timetable, file);
            }
            return HttpReply.attachment(String.valueOf(file.getFileName()), Files.readAllBytes(file));
        } catch (BadInputException | IOException failure) {
            throw new HttpRefusal(422, String.valueOf(failure.getMessage()));
        }
    }

    /** A set's hidden list of its files stays out. */
    private static byte[] zip(Path folder) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes);
                DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*")) {
            for (Path file : files) {
                zip.putNextEntry(new ZipEntry(String.valueOf(file.getFileName())));
                Files.copy(file, zip);
            }
        }
        return bytes.toByteArray();
    }

    private static boolean holds(DownloadFormat format, Seminar seminar) {
        try {
            if (!format.ending.equals(PROGRAM)) {
                TimetableFiles.checkWritable(
                        Path.of(System.getProperty("java.io.tmpdir"), "lectern-download" + format.ending), seminar);
            }
            return true;
        } catch (BadInputException cannot) {
            return false;
        }
    }
}
