package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;

/** What release 1.1 passed over never gets a file refused. */
class OwnColumnsTest {
    private static final String TALKS = "title,speakers,minutes\nKites,Ann Smith,60\nBoats,Bo Li,60\n";

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "weeks, 1-3, ask Ann",
        "Wochen, 1-3, 9-2",
        "meetings, 2, two or so",
        "times per week, 2, 500",
        "Talk audience, 3, -4",
        "state, draft, draft"
    })
    void anOwnColumnLeavesTheSeminarAsItWas(String heading, String first, String second) throws Exception {
        String rules = "rule,lectures\napart,Kites; Boats\n";
        Path folder = event("rules", rules, "lectures", with(heading, first, second));
        assertEquals(Seminars.json(Seminars.read(event("rules", rules))), Seminars.json(Seminars.read(folder)));
        Seminars.assertHas(Seminars.notes(folder), second.equals("draft") ? "every lecture" : '"' + heading + "\" (");
    }

    @ParameterizedTest
    @CsvSource({
        "timezone, Asia/Tokyo, at home",
        "weeks, 1-3, ask Ann",
        "meetings, 2, some",
        "decision, rejected, rejected"
    })
    void anOwnColumnOfATalkListIsNamedWithItsReason(String heading, String first, String second) throws Exception {
        Path file = Files.writeString(dir.resolve("talks.csv"), with(heading, first, second));
        List<String> notes = new ArrayList<>();
        ReadOptions options = ReadOptions.defaults()
                .notes(notes::add)
                .talks(TalkOptions.none()
                        .hours(List.of("2027-09-06 09:00-12:00"))
                        .rooms("Hall"));
        assertEquals(
                List.of("Kites", "Boats"),
                SeminarFiles.read(file, options).seminar().ids(Axis.LECTURE));
        Seminars.assertHas(String.join("\n", notes), "not read: the column \"" + heading + "\" (");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "trainers | name,unavailable/Ann Smith,when it rains | The row is not read",
                "teachers | name,name/Ann,Bo | \"teachers.csv\" (",
                "teachers | phone,fee/123,400 | \"phone\", \"fee\"",
                "trainers | name/\"Ann | \"trainers.csv\" (",
                "breaks | title,hours/Lunch,about noon | The row is not read",
                "breaks | title,hours,rooms/Lunch,10:00-11:00,Garden | The row is not read",
                "breaks | title,hours/Away,09:00-12:00 | leave none of the hours",
                "chairs | name,max sessions/Cy,a few | The row is not read",
                "similar | lecture,other/Kites,Last year's talk | The row is not read"
            })
    void anOwnSheetIsNamedWithItsReason(String name, String rows, String note) throws Exception {
        Path folder = event(name, rows.replace('/', '\n') + "\n");
        assertEquals(Seminars.json(Seminars.read(event())), Seminars.json(Seminars.read(folder)));
        Seminars.assertHas(Seminars.notes(folder), note);
    }

    @Test
    void twoOwnColumnsOfOneTagDoNotRefuseATalkList() throws Exception {
        Path file = Files.writeString(dir.resolve("talks.csv"), with("tag: x,Tag: x", "a,b", "c,d"));
        TalkOptions hall =
                TalkOptions.none().hours(List.of("2027-09-06 09:00-12:00")).rooms("Hall");
        Seminar seminar =
                SeminarFiles.read(file, ReadOptions.defaults().talks(hall)).seminar();
        assertEquals(Set.of("a", "c"), seminar.attributes().get("x"));
    }

    @Test
    void onlyWhatIsAtFaultIsLeftOut() throws Exception {
        Path folder = event(
                "lectures", "title,teacher,meetings,weeks\nKites,Ann Smiht,2,1-3\nBoats,Bo Li,1,soon\n",
                "trainers", "name,unavailable\nAnn Smith,\nBo Li,2027-09-06\nCy,when it rains\n");
        Seminar seminar = Seminars.read(folder);
        assertEquals(List.of("Kites", "Kites-2", "Boats"), seminar.ids(Axis.LECTURE));
        assertFalse(seminar.lecturer("Bo Li").availability().unavailable().isEmpty());
        Seminars.assertHas(Seminars.notes(folder), "Did you mean \"Ann Smith\"", "\"weeks\" (", "!B4");
    }

    @Test
    void aMistakeInWhatWasAlwaysReadIsStillRefused() throws Exception {
        Seminars.assertRefused(
                event("lectures", with("Duration", "60", "1 year").replace("minutes", "fee")), "1 year");
    }

    @Test
    void aFileWithATermMeansItsWeeks() throws Exception {
        Seminars.assertRefused(
                event(
                        "lectures",
                        with("weeks", "1-3", "soon"),
                        "settings",
                        "setting,value\nterm,2027-09-06..2027-12-01\n"),
                "soon");
    }

    @Test
    void theColumnsOfAnExportAreReadInAWorkbookOnRequest() throws Exception {
        Path folder =
                event("lectures", "title,type,link,language,do not record\nKites,Demo,https://example.org,de,yes\n");
        assertEquals(Map.of(), Seminars.read(folder).lecture("Kites").details());
        Seminars.assertHas(Seminars.notes(folder), "--column \"link=link\"");
        ReadOptions options = ReadOptions.defaults()
                .columns(List.of("type=type", "link=link", "language=language", "do not record=do not record"));
        Seminar seminar = SeminarFiles.read(folder, options).seminar();
        assertEquals(
                Map.of("type", "Demo", "url", "https://example.org", "language", "de", "do_not_record", true),
                seminar.lecture("Kites").details());
        assertEquals(Set.of("Demo"), seminar.attributes().get("type"));
    }

    @Test
    void aProgrammeNamesWhatItKeepsAndWhatMakesNoRule() throws Exception {
        Path file = Files.writeString(dir.resolve("programme.json"), """
                {"schedule": {"conference": {"days": [{"date": "2027-09-06", "rooms": {"Hall": [
                  {"id": 1, "title": "Kites", "start": "09:00", "duration": "01:00", "mood": "calm",
                   "persons": [{"name": "Ann", "availabilities": [{"start": "2027-09-06T09:00"}]}]}]}}]}}}
                """);
        List<String> account = new ArrayList<>();
        SeminarFiles.read(file, ReadOptions.defaults().account(account::add));
        Seminars.assertHas(String.join("\n", account), "of talks, kept", "\"mood\"");
        Seminars.assertHas(Seminars.notes(file), "not read: of people, the field \"availabilities\"");
    }

    private static String with(String heading, String first, String second) {
        return "title,speakers,minutes,%s\nKites,Ann Smith,60,%s\nBoats,Bo Li,60,%s\n"
                .formatted(heading, first, second);
    }

    private Path event(String... tables) throws IOException {
        Path folder = Files.createTempDirectory(dir, "event");
        Files.writeString(folder.resolve("slots.csv"), "date,hours\n2027-09-06..2027-09-07,09:00-12:00\n");
        Files.writeString(folder.resolve("rooms.csv"), "name\nHall\n");
        Files.writeString(folder.resolve("lectures.csv"), TALKS);
        for (int n = 0; n < tables.length; n += 2) {
            Files.writeString(folder.resolve(tables[n] + ".csv"), tables[n + 1]);
        }
        return folder;
    }
}
