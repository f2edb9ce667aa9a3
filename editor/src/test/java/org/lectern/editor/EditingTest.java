package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.check.Checker;
import org.lectern.io.BadInputException;
import org.lectern.io.SeminarFiles;
import org.lectern.io.Timetable;
import org.lectern.io.TimetableFiles;
import org.lectern.model.Placement;

class EditingTest {
    private static final String CUTS_BESIDE_FLOWS = "lecture=1&lecturer=0&room=1&slot=0&swap=2";

    @TempDir
    Path folder;

    private EditorFixture files;

    @BeforeEach
    void write() throws Exception {
        files = new EditorFixture(folder);
    }

    @Test
    void withoutAScheduleItSolvesAndSavesBesideTheSeminar() throws Exception {
        Files.delete(files.schedule);
        String seminar = Files.readString(files.seminar);
        try (Editor editor = files.start()) {
            assertEquals("0", new EditorClient(editor).act("save", "").get("cost"));
        }
        assertTrue(Checker.check(EditorFixture.builder().build(), files.saved().schedule())
                .isValid());
        assertEquals(seminar, Files.readString(files.seminar));
        try (Stream<Path> left = Files.list(folder)) {
            assertEquals(Set.of(files.seminar, files.schedule), Set.copyOf(left.toList()));
        }
    }

    @Test
    void workAndItsHistorySurviveAProcessThatNeverClosed(@TempDir Path afterTheKill) throws Exception {
        try (Editor editor = files.start()) {
            EditorClient client = new EditorClient(editor);
            Map<?, ?> opened = client.state();
            Map<?, ?> swapped = client.act("drop", CUTS_BESIDE_FLOWS);
            client.act("pin", "lecture=3");
            client.act("undo", "");
            try (Stream<Path> all = Files.list(folder)) {
                for (Path file : all.toList()) {
                    Files.copy(file, afterTheKill.resolve(file.getFileName()));
                }
            }
            try (Editor next = EditorFixture.start(afterTheKill.resolve("days.json"), null)) {
                EditorClient again = new EditorClient(next);
                assertEquals(swapped.get("placed"), again.state().get("placed"));
                assertEquals(List.of("3"), again.act("redo", "").get("pinned"));
                again.act("undo", "");
                assertEquals(opened.get("placed"), again.act("undo", "").get("placed"));
            }
        }
    }

    @Test
    void aDamagedRecoveryFileIsSetAside() throws Exception {
        Files.writeString(folder.resolve(".days.schedule.json.recovery"), "{\"format\": [");
        try (Editor editor = files.start()) {
            assertTrue(new EditorClient(editor).state().get("notice").toString().contains(".damaged"));
        }
    }

    @Test
    void aSecondEditorOfTheSameScheduleIsRefused() throws Exception {
        try (Editor editor = files.start()) {
            assertTrue(assertThrows(BadInputException.class, files::start)
                    .getMessage()
                    .startsWith(editor.scheduleFile() + ": it is open"));
        }
    }

    @Test
    void whatAnotherProgramSavedIsOneUndoAway() throws Exception {
        try (Editor editor = files.start()) {
            EditorClient client = new EditorClient(editor);
            Files.writeString(files.schedule, Files.readString(files.schedule).replace("\"Bob\"", "\"Cid\""));
            client.act("save", "");
            assertEquals(
                    "Bob",
                    files.saved().schedule().placement("trees").orElseThrow().lecturer());
            client.act("undo", "");
            client.act("save", "");
            assertEquals(
                    "Cid",
                    files.saved().schedule().placement("trees").orElseThrow().lecturer());
        }
    }

    @Test
    void aProgrammeIsNeverSavedOver() throws Exception {
        Path programme = folder.resolve("programme.xml");
        TimetableFiles.write(
                Timetable.of(EditorFixture.builder().build(), files.saved().schedule()), programme);
        String published = Files.readString(programme);
        try (Editor editor = EditorFixture.start(programme, programme)) {
            new EditorClient(editor).act("save", "");
        }
        assertEquals(published, Files.readString(programme));
        assertTrue(Files.exists(folder.resolve("programme.schedule.json")));
    }

    @Test
    void makingRoomAgainstAPinGivesTheConflict() throws Exception {
        try (Editor editor = files.start()) {
            EditorClient client = new EditorClient(editor);
            client.act("pin", "lecture=0");
            client.act("drop", CUTS_BESIDE_FLOWS);
            Map<?, ?> notice = (Map<?, ?>) client.act("make-room", "lecture=1").get("notice");
            assertEquals(List.of("0", "1"), notice.get("lectures"));
            assertTrue(notice.toString().contains("Ann has"), notice.toString());
        }
    }

    @Test
    void makingRoomLeavesUnplacedLecturesAloneAndImprovingPlacesThem() throws Exception {
        try (Editor editor = files.start()) {
            EditorClient client = new EditorClient(editor);
            client.act("unplace", "lecture=3");
            client.act("drop", CUTS_BESIDE_FLOWS);
            assertEquals(3, ((List<?>) client.act("make-room", "lecture=1").get("placed")).size());
            client.act("accept", "");
            client.act("drop", "lecture=0&lecturer=0&room=1&slot=2");
            client.act("pin", "lecture=0");
            client.act("improve", "");
            client.act("accept", "");
            assertEquals("1", client.act("save", "").get("cost"));
            assertEquals(4, files.saved().schedule().placements().size());
            assertEquals(
                    Optional.of(new Placement("flows", "Ann", "Lab", "11")),
                    files.saved().schedule().placement("flows"));
        }
    }

    @Test
    void aMistakeKeepsTheLastGoodSeminarAndAChangeOffersAReplan() throws Exception {
        try (Editor editor = files.start()) {
            EditorClient client = new EditorClient(editor);
            Object placed = client.state().get("placed");
            Files.writeString(files.seminar, Files.readString(files.seminar).replace("capacity", "capasity"));
            assertTrue(client.state().get("mistakes").toString().contains("capasity"));
            assertEquals(placed, client.state().get("placed"));
            SeminarFiles.write(
                    EditorFixture.builder()
                            .changeLecturers(one -> one.id().equals("Cid")
                                    ? one.toBuilder().unavailable("11").build()
                                    : one)
                            .build(),
                    files.seminar);
            assertEquals("true", client.state().get("seminarChanged"));
            Map<?, ?> proposal = (Map<?, ?>) client.act("replan", "").get("proposal");
            assertEquals(1, ((List<?>) proposal.get("changes")).size());
            assertEquals(List.of(), client.act("accept", "").get("broken"));
        }
    }

    @Test
    void everyFormatThatIsOfferedDownloads() throws Exception {
        try (Editor editor = files.start()) {
            EditorClient client = new EditorClient(editor);
            List<?> formats = (List<?>) client.json("outputs").get("formats");
            assertTrue(formats.size() >= 8, formats.toString());
            for (Object format : formats) {
                EditorClient.RawReply reply = client.get("download?ending=" + ((Map<?, ?>) format).get("ending"));
                assertTrue(reply.head().contains("attachment") && !reply.body().isEmpty(), format + reply.body());
            }
        }
    }
}
