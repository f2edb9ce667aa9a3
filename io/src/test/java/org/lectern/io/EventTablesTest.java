package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.io.event.BreakTime;
import org.lectern.io.event.Chair;
import org.lectern.io.event.EventData;
import org.lectern.io.formats.Template;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.SimilarPair;

class EventTablesTest {
    private static final String TALKS = "title,speakers,minutes\nKites,Ann,60\n";

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "training, a.xlsx",
        "training, a",
        "semester, a.xlsx",
        "semester, a",
        "semester, a.json",
        "conference, a.xlsx"
    })
    void aTemplateGivesNoNoteAndSurvivesConversion(String template, String name) throws Exception {
        Template.write(template, dir.resolve(name));
        assertEquals("", Seminars.notes(dir.resolve(name)));
        assertComesBack(Seminars.read(dir.resolve(name)));
    }

    @Test
    void weekdaysMakeAWeeklyTimetableInTheTermsFirstWeek() throws Exception {
        Seminar seminar = Seminars.read(
                event(
                        "slots", "day,start,end\n\"Mon, Wed\",09:00,10:00\nMon-Tue,10:00,11:00\n",
                        "lectures", "title,teacher,meetings,weeks,cohort\nAlgebra,Ann,2,1-2; 4,A\n",
                        "lecturers", "name,unavailable\nAnn,Tuesday; 2027-10-11\n",
                        "rules", "rule,lectures\napart,Algebra\n",
                        "settings",
                                "setting,value\nterm,13.10.2027 - 30.11.2027\nholidays,2027-10-20\nshow,cohort\nlanguage,Deutsch\n"));
        assertEquals(List.of("Mon 09:00", "Mon 10:00", "Tue 10:00", "Wed 09:00"), seminar.ids(Axis.SLOT));
        assertEquals(Set.of("Tue 10:00"), seminar.lecturer("Ann").availability().unavailable());
        assertEquals(
                List.of("Algebra", "Algebra-2"),
                List.copyOf(seminar.apart().get(0).lectures()));
        EventData event = EventData.of(seminar);
        assertEquals(
                "[2027-10-13, 2027-11-03]",
                event.dates(seminar.lecture("Algebra-2"), DayOfWeek.WEDNESDAY).toString());
        assertEquals(List.of(List.of("cohort"), Optional.of("de")), List.of(event.show(), event.language()));
        assertComesBack(seminar);
    }

    @Test
    void hoursAreCutAroundABreakOfAllRoomsAndOtherBreaksCloseTheirs() throws Exception {
        Path folder = event(
                "rooms",
                "name\nHall\nLab\n",
                "breaks",
                "title,hours,date,rooms\nTea,10:00-10:30,Tuesday,\nCleaning,11:00-11:30,2027-09-06,Lab\n");
        Seminar seminar = SeminarFiles.read(
                        folder, ReadOptions.defaults().breaks(List.of("2027-09-07 11:30-12:00 Early lunch")))
                .seminar();
        assertEquals(
                List.of("2027-09-06 09:00-12:00", "2027-09-07 09:00-10:00", "2027-09-07 10:30-11:30"),
                List.copyOf(seminar.attributes().get("block")));
        assertEquals(
                Set.of("2027-09-06T11:00"), seminar.room("Lab").availability().unavailable());
        assertEquals(Set.of(), seminar.room("Hall").availability().unavailable());
        assertEquals(
                List.of("Cleaning", "Tea", "Early lunch"),
                EventData.of(seminar).breaks().stream().map(BreakTime::title).toList());
        assertComesBack(seminar);
    }

    @Test
    void aPersonsHoursAreOnTheirOwnClockAcrossAClockChange() throws Exception {
        Seminar seminar = Seminars.read(event(
                "slots", "date,hours\n2027-10-30..2027-10-31,10:00-18:00\n",
                "lecturers",
                        "name,available,unavailable,timezone,email\nAnn,08:00-20:00,,Asia/Tokyo,ann@example.org\nBo,,Sunday,Asia/Tokyo,\n",
                "settings", "setting,value\ntimezone,Europe/Berlin\n"));
        assertEquals(
                "[2027-10-30T10:00, 2027-10-30T11:00, 2027-10-30T12:00, 2027-10-31T10:00, 2027-10-31T11:00]",
                seminar.lecturer("Ann").availability().available().orElseThrow().toString());
        List<String> away = List.copyOf(seminar.lecturer("Bo").availability().unavailable());
        assertEquals(List.of("2027-10-30T17:00", "2027-10-31T15:00"), List.of(away.get(0), away.get(away.size() - 1)));
        assertComesBack(seminar);
    }

    @Test
    void chairsComeFromAFileOfTheirOwn() throws Exception {
        Path chairs = Files.writeString(
                dir.resolve("people.csv"), "Name;Unavailable;Max sessions;Topics\nCy;Monday;2;\"graphs; colour\"\n");
        Seminar seminar = SeminarFiles.read(
                        event(), ReadOptions.defaults().chairs(chairs).name("Rope Days"))
                .seminar();
        Chair chair = EventData.of(seminar).chairs().get(0);
        assertEquals(
                List.of(3, Optional.of(2), List.of("graphs", "colour")),
                List.of(chair.unavailable().size(), chair.maxSessions(), chair.topics()));
        assertEquals(Optional.of("Rope Days"), seminar.name());
        assertComesBack(seminar);
    }

    @ParameterizedTest
    @CsvSource({
        "at least 2 or none, at least null 2 -1 true", "at most 300 min, at most null -1 300 false",
                "At most 5 h, at most null -1 300 false",
        "at most 3, at most null 3 -1 false", "even lecturer, even lecturer -1 -1 false",
                "even lecturer 1h30, even lecturer -1 90 false",
        "free 60, free null -1 60 false", "spaced 2 days, spaced day 2 -1 false", "compact 1, compact null 1 -1 false"
    })
    void aRulesCellHoldsItsKeys(String cell, String keys) throws Exception {
        Rule rule = Seminars.read(event("rules", "rule,each\n" + cell + ",day\n"))
                .rules()
                .get(0);
        assertEquals(
                keys,
                rule.kind().word() + " " + rule.of().orElse(null) + " "
                        + rule.count().orElse(-1) + " " + rule.minutes().orElse(-1) + " " + rule.isOrNone());
    }

    @Test
    void aTimeBetweenTheSlotsOfEveryIsToldAndProvesNothing() throws Exception {
        Path folder = event(
                "slots",
                "date,hours,every\n2027-09-06,09:00-12:00,60\n",
                "lecturers",
                "name,available\nAnn,10:15-12:00\n");
        Seminars.assertHas(
                SeminarFiles.read(folder, ReadOptions.defaults()).rounding().orElseThrow(),
                "10:15",
                "nothing is proved");
    }

    @Test
    void theSimilarPairsOfAWithdrawnLectureGoWithItAndASlipIsNamed() throws Exception {
        String lectures = "title,speaker 1,speaker 2,minutes\nKites,Ann,Bo,60\nKnots,Cy,,60\n";
        Path folder = event(
                "lectures",
                lectures,
                "similar",
                "lecture,other,strength\nKites,Knots,4\nKites,Sails,2\nSails,Knots,\n");
        assertEquals(
                List.of(new SimilarPair("Kites", "Knots", 4)),
                Seminars.read(folder).similar());
        assertEquals(List.of("Bo"), Seminars.read(folder).lecture("Kites").coPresenters());
        Seminars.assertHas(Seminars.notes(folder), "the rows of \"Sails\" are not read");
        Seminars.assertHas(
                Seminars.notes(event("lectures", lectures, "similar", "lecture,other\nKites,Knotz\n")),
                "Did you mean \"Knots\"?");
    }

    @Test
    void aBreakWithinAWindowPointsToFree() throws Exception {
        Seminars.assertHas(
                Seminars.notes(event("rules", "rule,each,where\nbreak 60,lecturer,slot=10:00-12:00\n")),
                "use \"free 60 min\"");
    }

    @Test
    void badValuesGetTheirPlaceAndTheNearestWord() throws Exception {
        Seminars.assertRefused(
                event(
                        "trainers",
                        "name,unavailable,timezone\nAnn Lind,Wensday,Asia/Tokio\n",
                        "lectures",
                        "title,trainer,minutes,weeks,cohort\nKites,Ann Lint,60,od,A\n",
                        "settings",
                        "setting,value\ntimezone,Europe/Berlin\nshow,cohrt\nterm,2028-02-04..2027-10-11\nlanguage,fr\n",
                        "breaks",
                        "title,hours,rooms\nTea,noon,\nLunch,11:00-12:00,Hal\n"),
                "trainers!B2: \"Wensday\" is no date, weekday or range of hours. Did you mean \"Wednesday\"?",
                "trainers!C2: no time zone \"Asia/Tokio\". Did you mean \"Asia/Tokyo\"?",
                "lectures!B2: no lecturer \"Ann Lint\". Did you mean \"Ann Lind\"?",
                "lectures!D2: \"od\" names no weeks. Did you mean \"odd\"?",
                "settings!B3: no lecture has anything in a column \"cohrt\". Did you mean \"cohort\"?",
                "settings!B4",
                "settings!B5: no language",
                "breaks!B2",
                "breaks!C3: no room \"Hal\"");
    }

    @Test
    void whatAnEarlierReleaseTookForNotesDoesNotGetAFileRefused() throws Exception {
        Path folder = event(
                "lectures",
                "title,speakers,minutes,weeks,meetings,week,state,Audience\nKites,Ann,60,ask Bo,with the dean,3,Ohio,everyone\n",
                "breaks",
                "what,who\ntea,Bo\n",
                "chair",
                "legs\n4\n");
        assertEquals(List.of("Kites"), Seminars.read(folder).ids(Axis.LECTURE));
        Seminars.assertHas(
                Seminars.notes(folder), "\"breaks.csv\"", "\"chair.csv\"", "\"weeks\"", "\"meetings\"", "\"Audience\"");
    }

    /** The system property "rounds" sets a longer run. */
    @Test
    void noNameTimeOrRuleCellCrashesTheReader() throws Exception {
        String[] pieces =
                "Mon|Fri|-|..|;|,| | |(|)|09:00|24:00|47:59|9|pm|after |2027-09-06|31.02.2027|9999-12-31|T10:07|Z|+18:00|/|odd|0|99999999999|1h30| min|Ann| and |=|slot=|start=|day|at least |at most |even |free |spaced |break |or none|lecturer|similar|Asia/Tokyo|\\u{|}|é|١"
                        .split("\\|", -1);
        String[][] tables = {
            {"lectures", "title,speakers,minutes\nKites,@,60\n"},
            {"lectures", "title,authors,teacher,minutes\nKites,@,@,60\n"},
            {"lectures", "title,minutes,available,pin slot\nKites,60,@,@\n"},
            {"lectures", "title,minutes,weeks,meetings\nKites,@,@,@\n"},
            {"lecturers", "name,unavailable,timezone\nAnn,@,Asia/Tokyo\n"},
            {"rules", "rule,each,where\n@,day,@\n"},
            {"rules", "rule,where\nfree 30,@\n"},
            {"slots", "day,hours\n@,09:00-12:00\n"},
            {"slots", "day,hours\nMon,@\n"},
            {"breaks", "hours,date\n@,\n10:00-11:00,@\n"},
            {"settings", "setting,value\nterm,@\nholidays,@\nshow,@\n"}
        };
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < Integer.getInteger("rounds", 330); round++) {
            String[] table = tables[round % tables.length];
            String text = Pattern.compile("@")
                    .matcher(table[1])
                    .replaceAll(at -> Matcher.quoteReplacement(random.ints(random.nextInt(5), 0, pieces.length)
                            .mapToObj(n -> pieces[n])
                            .collect(Collectors.joining("", "\"", "\""))));
            Path folder = event("settings", "setting,value\ntimezone,Europe/Berlin\n", table[0], text);
            try {
                Seminars.read(folder);
                accepted++;
            } catch (BadInputException refusal) {
                refusal.problems()
                        .forEach(problem -> assertTrue(problem.startsWith(folder.toString()), text + problem));
            } catch (RuntimeException crash) {
                throw new AssertionError(text, crash);
            }
        }
        assertTrue(accepted > 30);
    }

    private void assertComesBack(Seminar seminar) throws Exception {
        for (String name : List.of("back.xlsx", "back", "back.json")) {
            SeminarFiles.write(seminar, dir.resolve(name));
            Seminars.assertSameMeaning(seminar, Seminars.read(dir.resolve(name)));
            assertEquals("", Seminars.notes(dir.resolve(name)));
        }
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
