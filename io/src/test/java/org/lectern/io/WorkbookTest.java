package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.io.RawWorkbook.CLOCK;
import static org.lectern.io.RawWorkbook.DATE;
import static org.lectern.io.RawWorkbook.THREE_DIGITS;
import static org.lectern.io.Seminars.assertRefused;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;

class WorkbookTest {
    private final RawWorkbook book = new RawWorkbook();
    private Path file;

    @BeforeEach
    void nameTheFile(@TempDir Path folder) {
        file = folder.resolve("s.xlsx");
    }

    @Test
    void dateCellsAreReadToTheSecond() throws Exception {
        book.sheet(
                "slots",
                "id|start|end",
                "t1|" + DATE + "><v>46461.3749999999</v>|" + CLOCK + "><v>0.4375</v>",
                "t2|t='d'><v>2027-03-16T09:00:00.000</v>");
        Seminar seminar = read();
        assertEquals("2027-03-15T09:00", seminar.start(0).orElseThrow().toString());
        assertEquals("2027-03-15T10:30", seminar.end(0).orElseThrow().toString());
        assertEquals("2027-03-16T09:00", seminar.start(1).orElseThrow().toString());
    }

    @Test
    void datesMayCountFrom1904() throws Exception {
        book.from1904().sheet("slots", "id|start", "t1|" + DATE + "><v>44999.375</v>");
        assertEquals("2027-03-15T09:00", read().start(0).orElseThrow().toString());
    }

    @Test
    void idsThatBecameNumbersStayAsTheyAreShown() throws Exception {
        book.sheet("rooms", "id", THREE_DIGITS + "><v>7</v>", "><v>101.0</v>", "><v>1.1000000000000001</v>")
                .sheet("lectures", "id|lecturers|pin room", "a|Ivanov|><v>7</v>");
        assertEquals(List.of("007", "101", "1.1"), read().ids(Axis.ROOM));
        assertEquals(Optional.of("007"), read().lecture("a").pinRoom());
    }

    @Test
    void aFormulaCountsAsItsStoredValue() throws Exception {
        book.sheet(
                "Costs ",
                "slot|lecture|cost",
                "t='str'><f>slots!A2</f><v>t1</v>|t='str'><f>X1</f><v></v>|><f>0.1+0.2</f><v>0.30000000000000004</v>");
        assertEquals(new BigDecimal("0.3"), Seminars.cost(read(), 0, 0, 0, 0));
    }

    @Test
    void aFormulaWithoutAValueIsAMistakeUnlessItIsAmongTheNotes() throws IOException {
        book.sheet(
                "rooms",
                "id|capacity|remark",
                "a|><f>1+1</f><v></v>|t='e'><v>#N/A</v>",
                "b|t='e'><f>1/0</f><v>#DIV/0!</v>");
        assertRefused(
                book.write(file),
                "rooms!B2: the cell has a formula whose value was never stored",
                "rooms!B3: the cell shows the error \"#DIV/0!\"");
    }

    @Test
    void aCellMergedOverRowsHoldsForEach() throws Exception {
        book.sheet("slots", "id|block", "t1|am", "t2|", "t3|")
                .edit("slots", "</sheetData>", "</sheetData><mergeCells><mergeCell ref='B2:B3'/></mergeCells>");
        assertEquals(
                List.of(Optional.of("am"), Optional.of("am"), Optional.empty()),
                read().slots().stream().map(slot -> slot.block()).toList());
    }

    @Test
    void aListThatADecimalCommaTurnedIntoANumberIsRecognised() throws IOException {
        book.sheet("slots", "id", "1", "2").sheet("rooms", "id|available", "Hall|><v>1.2</v>");
        assertRefused(book.write(file), "took a list for a number, type it as 1; 2.");
    }

    @Test
    void entitiesAreRefused() throws IOException {
        book.edit("rooms", "<worksheet>", "<!DOCTYPE worksheet [<!ENTITY x 'Hall'>]><worksheet>");
        assertRefused(book.write(file), "document type or entities");
    }

    @Test
    void aCellOutsideTheSheetOrATextOutsideTheListIsDamage() throws IOException {
        assertRefused(book.edit("rooms", "'A2'", "'ZZZZZZ2'").write(file), "damaged");
        assertRefused(book.sheet("rooms", "id", "t='s'><v>2000000000</v>").write(file), "damaged");
    }

    @Test
    void anEmptyCutOffOrMisnamedFileIsToldApart() throws IOException {
        byte[] whole = Files.readAllBytes(book.write(file));
        assertRefused(Files.write(file, Arrays.copyOf(whole, whole.length / 2)), "damaged or cut off");
        assertRefused(Files.write(file, new byte[0]), "the file is empty");
        assertRefused(Files.writeString(file, "id,name"), "not an .xlsx workbook but text");
    }

    @Test
    void aSmallFileThatUnpacksPastTheLimitIsRefused() throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.setLevel(Deflater.BEST_SPEED);
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            byte[] zeros = new byte[1024 * 1024];
            for (long written = 0; written <= Limits.UNPACKED_BYTES; written += zeros.length) {
                zip.write(zeros);
            }
        }
        assertRefused(file, "unpacked, the workbook is past the limit of 400 MB");
    }

    @Test
    void eachOtherLimitIsNamed() throws IOException {
        assertRefused(
                book.sheet("rooms", "id", "><v>" + "1".repeat(101) + "</v>").write(file), "100 digits");
        assertRefused(book.sheet("rooms", "id", "x".repeat(9_000_000)).write(file), "1,000,000 characters");
        assertRefused(
                book.sheet("rooms", ">" + "<a>".repeat(40) + "</a>".repeat(40)).write(file), "32 levels");
        assertRefused(book.sheet("rooms", ">" + "<xf/>".repeat(200_001)).write(file), "200,000 cell formats");
        try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(Limits.FILE_BYTES + 1);
        }
        assertRefused(file, "limit of 64 MB");
    }

    private Seminar read() throws Exception {
        return Seminars.read(book.write(file));
    }
}
