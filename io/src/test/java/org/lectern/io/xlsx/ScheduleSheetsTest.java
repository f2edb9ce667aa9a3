package org.lectern.io.xlsx;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SampleTimetables;
import org.lectern.io.ScheduleFiles;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.TimetableFiles;
import org.lectern.model.Placement;

final class ScheduleSheetsTest {
    private static final List<String> FORMULAS = List.of("=1+1", "+1", "-1", "@SUM(A1)", " =1", "\t=1", "'=1");

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv"})
    void everyKindOfTimetableReadsBackWithoutARemark(String extension) throws Exception {
        for (Timetable timetable : List.of(
                SampleTimetables.solved(),
                SampleTimetables.replanned(),
                SampleTimetables.clashing(),
                SampleTimetables.timedOut(),
                SampleTimetables.scattered(3, 150, 8))) {
            assertReadsBack(timetable, write(timetable, extension));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv"})
    void awkwardIdsReadBackUnchanged(String extension) throws Exception {
        List<String> ids = new ArrayList<>(FORMULAS);
        ids.addAll(List.of("007", "7", "1e3", "2027-07-05", "TRUE", "a", "A", " a ", "a\u00A0b", "a\r\nb", "a\007"));
        ids.addAll(List.of("a,b;\"c\"", "é", "e\u0301", "Ёж", "図🎓", "_x0041_", "<b>&amp;", "x".repeat(40_000)));
        Timetable timetable = SampleTimetables.named(ids);

        assertReadsBack(timetable, write(timetable, extension));
    }

    @ParameterizedTest
    @ValueSource(strings = {"xlsx", "csv"})
    void aStoredScheduleStillOpens(String extension) throws Exception {
        Path stored = Path.of(getClass().getResource("stored." + extension).toURI());

        assertReadsBack(SampleTimetables.replanned(), stored);
    }

    @Test
    void aWorkbookThatLibreOfficeSavedAgainReadsAlike() throws Exception {
        Path saved = Path.of(getClass().getResource("saved-by-libreoffice.xlsx").toURI());

        assertReadsBack(SampleTimetables.replanned(), saved);
    }

    @Test
    void theCsvHasTheIdsFirstAndShowsWhatMovedAndWhatIsLeftOut() throws Exception {
        assertEquals(
                List.of(
                        "\uFEFFlecture,lecturer,room,slot,title,start,end,room name,people,track,remark,revision",
                        "flows,orlova,aula,mon-1,Network flows,2027-07-05 09:00,2027-07-05 10:00,Aula,Вера Орлова,Theory,"
                                + "\"moved from Mon 5 Jul 11:30, annex, Mei Chen\",r1-9778",
                        "lab,chen,lab,mon-1,Routing lab,2027-07-05 09:00,2027-07-05 11:00,Lab,"
                                + "\"Mei Chen, Élise Moreau\",Practice,,r0-94e5",
                        "close,,,,Farewell,,,,,,not placed,"),
                Files.readAllLines(write(SampleTimetables.replanned(), "csv")).stream()
                        .map(line -> line.replaceAll("(r\\d-\\w{4})-\\w{4}$", "$1"))
                        .toList());
    }

    @Test
    void theGridMergesALongLectureAndShowsWhatMovedAndWhatIsLeftOut() throws Exception {
        Path file = write(SampleTimetables.replanned(), "xlsx");

        assertTrue(part(file, "sheet1").contains("<mergeCell ref=\"C5:C6\"/>"));
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile())) {
            List<Row> grid = workbook.getFirstSheet().read();
            assertEquals("Aula", grid.get(2).getCellText(1));
            assertEquals(
                    "Network flows\nВера Орлова\n09:00–10:00 · Theory\nMOVED from Mon 5 Jul 11:30, annex, Mei Chen",
                    grid.get(4).getCellText(1));
            assertEquals("Farewell", grid.get(grid.size() - 1).getCellText(0));
            assertTrue(workbook.findSheet("Summary").orElseThrow().read().stream()
                    .anyMatch(row -> row.getCellText(1).equals("Farewell has no room.")));
        }
    }

    @Test
    void noTextBecomesAFormula() throws Exception {
        Timetable timetable = SampleTimetables.named(FORMULAS);
        Path workbook = write(timetable, "xlsx");

        for (String sheet : List.of("sheet1", "sheet2", "sheet3")) {
            assertFalse(part(workbook, sheet).contains("<f>"), sheet);
        }
        for (String field : Files.readString(write(timetable, "csv")).split("[,\n]", -1)) {
            assertFalse(field.matches("(?s)[\"\\s]*[=+@-].*"), field);
        }
    }

    private Path write(Timetable timetable, String extension) throws BadInputException, IOException {
        Path file = folder.resolve("schedule." + extension);
        TimetableFiles.write(timetable, file);
        return file;
    }

    private static void assertReadsBack(Timetable timetable, Path file) throws BadInputException {
        List<String> notes = new ArrayList<>();
        List<Placement> read = ScheduleFiles.read(
                        file, timetable.seminar(), ReadOptions.defaults().notes(notes::add))
                .schedule()
                .placements();

        assertEquals(timetable.entries().stream().map(Entry::placement).toList(), read);
        assertEquals(List.of(), notes);
    }

    private static String part(Path workbook, String sheet) throws IOException {
        try (ZipFile zip = new ZipFile(workbook.toFile())) {
            byte[] xml = zip.getInputStream(zip.getEntry("xl/worksheets/" + sheet + ".xml"))
                    .readAllBytes();
            return new String(xml, StandardCharsets.UTF_8);
        }
    }
}
