package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublishCommandTest {
    @TempDir
    Path folder;

    private Path seminar;

    @BeforeEach
    void writeASemester() throws IOException {
        seminar = Files.createDirectory(folder.resolve("semester"));
        table("slots", "day,hours\nMon-Tue,\"09:00-10:00, 11:00-12:00\"\n");
        table("rooms", "name\nAula\n");
        table(
                "lecturers",
                "id,email,timezone,unavailable\nAnn,ann@example.org,America/New_York,Tuesday\nbo@example.org,,,\n");
        table(
                "settings",
                "setting,value\nversion,2\nname,Autumn\ntimezone,Europe/Berlin\nshow,cohort\nterm,2027-10-18..2027-11-19\nholidays,2027-11-01\n");
        table("rules", "rule,each\napart,cohort\napart,grade\n");
        lectures("=Algebra,Ann,../up,secret,,Mon 09:00\nLogic,bo@example.org,a/b; a:b,secret,even,Tue 11:00\n");
        Ran.lectern("solve", seminar, "--out", file("1.json")).exits(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "ics", "xml", "frab.json"})
    void publicFilesHoldNoAddressAndNoHiddenTag(String format) throws IOException {
        publish("--out", file("public." + format)).exits(0);

        String text = Files.readString(file("public." + format));
        assertTrue(text.contains("Logic"));
        assertFalse(text.matches("(?s).*(example\\.org|secret|New_York|optimal).*"), text);
    }

    @Test
    void aWeeklyLectureRepeatsOnTheClockInItsWeeksAndNotOnHolidays() throws IOException {
        publish("--out", file("all.ics")).exits(0);

        assertEquals(
                List.of(
                        "DTSTART;TZID=Europe/Berlin:20271018T090000",
                        "RRULE:FREQ=WEEKLY;COUNT=5;INTERVAL=1",
                        "EXDATE;TZID=Europe/Berlin:20271101T090000",
                        "DTSTART;TZID=Europe/Berlin:20271026T110000",
                        "RRULE:FREQ=WEEKLY;COUNT=2;INTERVAL=2"),
                Files.readAllLines(file("all.ics")).stream()
                        .filter(line -> line.matches("(DTSTART;|RRULE|EXDATE).*"))
                        .toList());
        assertTrue(Files.readString(file("all.ics"))
                .contains("DTSTART:20271031T030000\r\nTZOFFSETFROM:+0200\r\nTZOFFSETTO:+0100"));
    }

    @Test
    void eachValueHasItsOwnFileInTheFolderAndOnlyStaleOnesAreRemoved() throws IOException {
        publish("--out", file("site/deep/{cohort}.ics")).exits(0).tells("Wrote 3 files");
        assertEquals(
                3,
                names("site/deep").stream()
                        .map(name -> name.toLowerCase(Locale.ROOT))
                        .distinct()
                        .count());
        assertEquals(List.of("deep"), names("site"));
        Files.writeString(file("site/deep/mine.ics"), "the user's own");
        lectures("=Algebra,Ann,B,secret,,Mon 09:00\nLogic,bo@example.org,B,secret,even,Tue 11:00\n");

        publish("--out", file("site/deep/{cohort}.ics")).exits(0);

        assertEquals(List.of("B.ics", "mine.ics"), names("site/deep"));
    }

    @Test
    void aLectureThatLosesItsPlaceIsStruckOutWithoutTheReason() throws IOException {
        lectures("=Algebra,Ann,B,secret,,Mon 09:00\nLogic,bo@example.org,B,secret,even,Mon 09:00\n");

        Ran.lectern(
                        "solve",
                        seminar,
                        "--partial",
                        "--previous",
                        file("1.json"),
                        "--out",
                        file("all.ics"),
                        "--out",
                        file("page.html"),
                        "--report",
                        file("report.html"))
                .exits(3);

        assertTrue(Files.readString(file("all.ics")).matches("(?s).*SEQUENCE:1.*SUMMARY:Logic.*STATUS:CANCELLED.*"));
        assertFalse(Files.readString(file("page.html")).matches("(?s).*(not placed|pinned|does not fit).*"));
        assertTrue(Files.readString(file("report.html")).contains("Why it does not fit"));
    }

    @Test
    void aPageMayLieInTheFolderThatASetMakes() throws IOException {
        publish("--out", file("site/index.html"), "--out", file("site/{room}.ics"))
                .exits(0);

        assertEquals(List.of("Aula.ics", "index.html"), names("site"));
    }

    @Test
    void aNameThatMeansNothingOrASharedFileIsRefused() {
        publish("--out", file("{cohrot}.ics")).refuses("cohort");
        publish("--out", file("x.html"), "--report", file("x.html")).refuses("share this file");
    }

    @Test
    void aBrokenRuleStopsEverythingUnlessAnyway() throws IOException {
        lectures("=Algebra,Ann,B,secret,,Mon 11:00\nLogic,bo@example.org,B,secret,even,Tue 11:00\n");

        publish("--out", file("page.html")).exits(1).tells("nothing was written");
        assertFalse(Files.exists(file("page.html")));
        publish("--out", file("page.html"), "--anyway").exits(0).tells("warning: ");
        assertTrue(Files.exists(file("page.html")));
    }

    @Test
    void noticesAndCalendarsTellOfAMoveAndAWithdrawalOnce() throws IOException {
        lectures("=Algebra,Ann,B,secret,,Mon 11:00\n");
        Ran.lectern("solve", seminar, "--previous", file("1.json"), "--out", file("2.json"))
                .exits(0);

        Ran.lectern(
                        "publish",
                        seminar,
                        file("2.json"),
                        "--since",
                        file("1.json"),
                        "--notices",
                        file("n.csv"),
                        "--out",
                        file("people/{lecturer}.ics"),
                        "--out",
                        file("page.html"))
                .exits(0);

        String notices = Files.readString(file("n.csv"));
        assertTrue(notices.contains("Ann,ann@example.org,moved,"), notices);
        assertTrue(notices.contains("Mon 05:00–06:00, Aula: =Algebra [Moved from Mon 03:00–04:00, Aula]"), notices);
        assertTrue(notices.contains("bo,bo@example.org,cancelled,"), notices);
        assertTrue(Files.readString(file("people/bo.ics")).matches("(?s).*SEQUENCE:1.*STATUS:CANCELLED.*"));
        assertTrue(Files.readString(file("page.html")).contains("<b>Cancelled</b> <bdi>Logic</bdi>"));
        Ran.lectern("publish", seminar, file("2.json"), "--since", file("2.json"), "--notices", file("n.csv"))
                .exits(0);
        assertFalse(Files.readString(file("n.csv")).matches("(?s).*(moved|cancelled).*"));
    }

    @ParameterizedTest
    @CsvSource({"de,<h2>Montag</h2>,gerade Wochen", "ru,<h2>Понедельник</h2>,чётные недели"})
    void headingsAreInTheEventsLanguage(String language, String day, String weeks) throws IOException {
        table("settings", Files.readString(seminar.resolve("settings.csv")) + "language," + language + "\n");

        publish("--out", file("page.html")).exits(0);

        String page = Files.readString(file("page.html"));
        assertTrue(page.contains(day) && page.contains(weeks) && page.contains("lang=\"" + language));
    }

    private Ran publish(Object... flags) {
        return Ran.lectern(Stream.concat(Stream.of("publish", seminar, file("1.json")), Stream.of(flags))
                .toArray());
    }

    private void lectures(String rows) throws IOException {
        table("lectures", "id,lecturers,cohort,grade,weeks,pin slot\n" + rows);
    }

    private void table(String name, String text) throws IOException {
        Files.writeString(seminar.resolve(name + ".csv"), text);
    }

    private List<String> names(String name) throws IOException {
        try (Stream<Path> files = Files.list(file(name))) {
            return files.map(one -> one.getFileName().toString())
                    .filter(one -> !one.startsWith(".lectern"))
                    .sorted()
                    .toList();
        }
    }

    private Path file(String name) {
        return folder.resolve(name);
    }
}
