package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.disk.AtomicFolder;
import org.lectern.io.formats.Template;
import org.lectern.model.Seminar;

class AtomicWritingTest {
    private static final AtomicFile.Content<OutputStream> FULL_DISK = out -> {
        out.write(new byte[100_000]);
        throw new IOException("No space left on device");
    };

    @TempDir
    Path dir;

    @Test
    void aFailedWriteLeavesTheOldFileAndNothingElse() throws IOException {
        Path file = Files.writeString(dir.resolve("a.json"), "old");
        IOException failure = assertThrows(IOException.class, () -> AtomicFile.write(file, FULL_DISK));
        assertEquals(file + ": cannot be written: No space left on device.", failure.getMessage());
        assertEquals("old", Files.readString(file));
        assertEquals(List.of("a.json"), names());
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aLinkStaysALinkAndAPrivateFileStaysPrivate() throws IOException {
        Path file = Files.writeString(dir.resolve("a.json"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(dir.resolve("link.json"), file.getFileName());
        AtomicFile.writeText(link, out -> out.write("new"));
        assertEquals("new", Files.readString(file));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void aPlaceThatCannotBeWrittenIsRefusedBeforehand() throws Exception {
        assertThrows(BadInputException.class, () -> SeminarFiles.checkWritable(dir.resolve("missing/a.json")));
        assertThrows(BadInputException.class, () -> SeminarFiles.checkWritable(dir.resolve("a.pdf")));
        assertThrows(BadInputException.class, () -> SeminarFiles.checkWritable(dir.resolve("a".repeat(300) + ".json")));
        SeminarFiles.checkWritable(dir.resolve("a.xlsx"));
        assertEquals(List.of(), names());
    }

    @Test
    void aFailedWriteLeavesTheOldFolderWhole() throws Exception {
        Seminar old = Seminars.read(Seminars.folder(dir));
        List<String> before = names();
        Map<String, AtomicFile.Content<OutputStream>> files = new LinkedHashMap<>();
        files.put("slots.csv", out -> out.write('x'));
        files.put("rooms.csv", FULL_DISK);
        assertThrows(IOException.class, () -> AtomicFolder.write(dir, files, file -> true));
        assertEquals(before, names());
        Seminars.assertSameMeaning(old, Seminars.read(dir));
    }

    @Test
    void writingAFolderDropsStaleTablesAndKeepsOtherFiles() throws Exception {
        Seminars.folder(dir, "costs_part_2", "cost\n5\n", "budget", "mine");
        SeminarFiles.writeTemplate(dir);
        Seminars.assertSameMeaning(Template.seminar("conference"), Seminars.read(dir));
        assertEquals("mine", Files.readString(dir.resolve("budget.csv")));
    }

    @Test
    void aFolderKilledInTheMiddleOfItsMoveReadsAsTheNewSeminar() throws Exception {
        Path ready = Seminars.folder(dir).resolve(".lectern-ready");
        SeminarFiles.writeTemplate(Files.createDirectory(ready));
        Files.delete(dir.resolve("slots.csv"));
        Seminars.assertSameMeaning(Template.seminar("conference"), Seminars.read(dir));

        for (String table : List.of("rooms", "lecturers", "lectures")) {
            Files.delete(dir.resolve(table + ".csv"));
        }
        Path moving = Files.move(ready, dir.resolve(".lectern-moving"));
        Files.move(moving.resolve("slots.csv"), dir.resolve("slots.csv"));
        Seminars.assertSameMeaning(Template.seminar("conference"), Seminars.read(dir));

        SeminarFiles.write(Seminar.builder().build(), dir);
        assertFalse(Files.exists(moving));
        assertTrue(Seminars.read(dir).lectures().isEmpty());
    }

    private List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(dir)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
