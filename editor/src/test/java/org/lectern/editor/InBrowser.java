package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.io.ReadOptions;
import org.lectern.io.TalkOptions;

/** One browser for all tests of a class, and one editor on files of its own for each test. */
abstract class InBrowser {
    static final String TALKS = """
            Title,Speaker,Duration,Room,Start
            Kites,Paweł Weiß,30,Aula,2027-07-05 09:00
            Knots,Asbjørn O’Neil,20,Aula,2027-07-05 09:30
            Kilns,Cid,90,Lab,2027-07-05 09:00
            Keels,Dee,30,Aula,2027-07-05 09:50
            Kayaks,Eve,30,Aula,2027-07-06 09:00
            Kettles,Fay,30,Aula,2027-07-05 14:00
            """;

    static Browser browser;

    @TempDir
    static Path downloads;

    @TempDir
    Path folder;

    Editor editor;
    private Path seminar;
    private ReadOptions options;

    @BeforeAll
    static void openBrowser() throws IOException {
        browser = null;
        browser = Browser.open(downloads);
    }

    @AfterAll
    static void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void closeEditor() throws IOException {
        browser.driver.resetInputState();
        if (editor != null) {
            editor.close();
        }
    }

    void open(Path file, ReadOptions how) throws Exception {
        seminar = file;
        options = how;
        editor = EditorFixture.start(file, null, how);
        new EditorClient(editor).state();
        browser.driver.get(editor.singleUseAddress().toString());
        browser.find(".column .card");
    }

    EditorFixture openGraphDays() throws Exception {
        EditorFixture files = new EditorFixture(folder);
        open(files.seminar, ReadOptions.defaults());
        return files;
    }

    void openSchool() throws Exception {
        open(
                Files.copy(Path.of("../examples/summer-school.xlsx"), folder.resolve("school.xlsx")),
                ReadOptions.defaults());
    }

    void openTalks(String list) throws Exception {
        openTalks(list, "2027-07-05..2027-07-06 09:00-12:30,14:00-17:00", "");
    }

    void openTalks(String list, String hours, String rooms) throws Exception {
        TalkOptions when = TalkOptions.none().hours(List.of(hours));
        open(
                Files.writeString(folder.resolve("talks.csv"), list),
                ReadOptions.defaults().talks(rooms.isEmpty() ? when : when.rooms(rooms)));
    }

    void restart(Executable meanwhile) throws Throwable {
        editor.close();
        meanwhile.execute();
        open(seminar, options);
    }

    /** Changes the seminar's file, whose time of change must differ on any file system. */
    void retype(String old, String now) throws IOException {
        String text = Files.readString(seminar);
        assertTrue(text.contains(old), old);
        Path next = Files.writeString(folder.resolve("next.tmp"), text.replace(old, now));
        Files.setLastModifiedTime(next, FileTime.from(Instant.now().plusSeconds(2)));
        Files.move(next, seminar, StandardCopyOption.ATOMIC_MOVE);
    }

    /** Drops a lecture beside whatever is there, as Shift does. */
    void put(String lecture, String room, String slot) throws IOException {
        EditorClient client = new EditorClient(editor);
        Map<?, ?> all = (Map<?, ?>) client.state().get("seminar");
        int number = position(all, "lectures", lecture);
        Map<?, ?> own = (Map<?, ?>) ((List<?>) all.get("lectures")).get(number);
        client.act(
                "drop",
                "lecture=" + number + "&lecturer=" + ((List<?>) own.get("candidates")).get(0) + "&room="
                        + position(all, "rooms", room) + "&slot=" + position(all, "slots", slot));
        browser.driver.navigate().refresh();
        browser.card(lecture);
    }

    private static int position(Map<?, ?> seminar, String list, String id) {
        List<?> ids = ((List<?>) seminar.get(list))
                .stream().map(one -> ((Map<?, ?>) one).get("id")).toList();
        assertTrue(ids.contains(id), id + " among " + ids);
        return ids.indexOf(id);
    }

    void pin(String lecture) {
        browser.card(lecture).sendKeys("p");
        browser.find("[data-lecture='" + lecture + "'].pinned");
    }

    void awaitAt(String lecture, String time, String room) {
        browser.find("[data-room='" + room + "'] [data-lecture='" + lecture + "'][aria-label*='" + time + "–']");
    }

    void save() {
        browser.click("#save");
        browser.find("#save:not(.primary)");
    }

    Path download(String button, String name) throws IOException {
        Path file = downloads.resolve(name);
        Files.deleteIfExists(file);
        browser.click(button);
        browser.await("the download of " + name, () -> file.toFile().length() > 0);
        return file;
    }
}
