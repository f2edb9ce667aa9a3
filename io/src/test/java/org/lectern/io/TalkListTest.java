package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.io.Seminars.assertHas;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Sheet;
import org.lectern.io.xlsx.XlsxOutput;
import org.lectern.model.Axis;
import org.lectern.model.Lecturer;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

class TalkListTest {
    private static final TalkOptions VENUE = TalkOptions.none()
            .hours(List.of("2027-07-05..2027-07-06 09:00-12:30,14:00-17:00"))
            .rooms("Aula:120,Lab")
            .changeover(5);

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path dir;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title,Speaker,Duration,Track\nFlows,Ann Lee and Bo Chen,45,Theory\n",
                "Название;Докладчики;Длительность, мин;Секция\nFlows;Ann Lee, Bo Chen;45 мин;Theory\n",
                "Unsere Vorträge\n\nTitel\tReferent/in\tDauer (Std.)\tTrack\nFlows\tAnn Lee und Bo Chen\t0,75\tTheory\n",
                "Talk,Speaker 1,Speaker 2,Length,Track,E-mail\nFlows,Ann Lee,Bo Chen,0:45,Theory,ann@example.org\nTotal,,,45\n"
            })
    void headersAndValuesMayBeInThreeLanguages(String csv) throws Exception {
        assertEquals(
                Seminars.json(read("a.csv", "title,speakers,minutes,track\nFlows,Ann Lee; Bo Chen,45,Theory\n", VENUE)
                        .seminar()),
                Seminars.json(read("b.csv", csv, VENUE).seminar()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "45|45",
                "45 min|45",
                "0:45|45",
                "00:75|75",
                "1h30|90",
                "1.5 h|90",
                "1,5 Std.|90",
                "1 ч 30 мин|90",
                "00:45:00|45",
                "45:00|45",
                "４５|45",
                "PT1H15M|75",
                "9.0E+01|90"
            })
    void aDurationIsReadAsTyped(String typed, int minutes) throws Exception {
        assertEquals(
                minutes,
                read("t.csv", "title;duration\na;" + typed + "\n", VENUE)
                        .seminar()
                        .lecture("a")
                        .minutes()
                        .orElseThrow());
    }

    @Test
    void itSaysWhatItUnderstood() throws Exception {
        Seminar seminar = read(
                        "t.csv",
                        "Title,Speaker,Status,Phone\na,José García,accepted,1\nb,Jose Garcia,Confirmed,2\nc,J. García,angenommen,3\nd,Bo,rejected,4\ne,Bo,,5\n",
                        VENUE)
                .seminar();
        assertEquals(List.of("a", "b", "c"), seminar.ids(Axis.LECTURE));
        assertHas(
                String.join("\n", notes),
                "not read: the column \"Phone\".",
                "1 rejected and 1 without a state",
                "3 talks state no length, and get 30 minutes",
                "3 talks by 3 people",
                "\"José García\" and \"Jose Garcia\" are taken for two",
                "\"J. García\" and \"José García\"",
                "5 minutes to change over");
    }

    @Test
    void aColumnOfStatesIsFoundUnderAnyHeading() throws Exception {
        assertEquals(
                List.of("a"),
                read("t.csv", "title,État\na,confirmed\nb,rejected\n", VENUE)
                        .seminar()
                        .ids(Axis.LECTURE));
    }

    @ParameterizedTest
    @ValueSource(strings = {"2027-07-06 9:00", "06.07.2027 09:00", "7/6/2027 9:00 AM", "06/07/2027 09:00"})
    void aPinIsAStartInAnySpelling(String start) throws Exception {
        assertEquals(
                Optional.of("2027-07-06T09:00"),
                read("t.csv", "title,pin slot\na," + start + "\n", VENUE)
                        .seminar()
                        .lecture("a")
                        .pinSlot());
    }

    @Test
    void aMissingFlagOrTooFewHoursGetTheNumbersAndACommand() throws Exception {
        String csv = "title,minutes\na,60\nb,60\nc,60\n";
        assertHas(
                refusal(csv, TalkOptions.none()),
                "3 talks, 3 h in all",
                "needs --hours and --rooms",
                "--hours \"2027-07-05 09:00-12:30,14:00-17:00\" --rooms 1");
        read("t.csv", csv, TalkOptions.none().hours(List.of("2027-07-05 9-11")).rooms("1"));
        assertHas(String.join("\n", notes), "3 talks take 3 h, and 1 room for 2 h holds 2 h", "--rooms 2");
        read("t.csv", csv, TalkOptions.none().hours(List.of("2027-07-05 9-11")).rooms("Aula:90"));
        assertHas(String.join("\n", notes), "--rooms \"Aula:90,Extra room 1\"");
    }

    @Test
    void badInputIsRefusedWithItsPlace() {
        assertHas(
                refusal("title,minutes\na,long\n,5\n", VENUE),
                "t!B2: \"long\" is no whole number of minutes",
                "t!A3: \"title\" is empty");
        assertHas(refusal("titel des tages,who\na,b\n", VENUE), "no column \"title\"");
        assertHas(
                refusal("What,Speaker,Type\na,Bo,Talk\nb,Al,Talk\n", VENUE),
                "t!A1: the header has no column \"title\"");
        assertHas(refusal("title\n", VENUE), "no talk was found");
        assertHas(refusal("title\na\n", VENUE.hours(List.of("09:00-12:00"))), "--hours", "has no date");
        assertHas(refusal("title\na\n", VENUE.hours(List.of("2027-07-05 9-12,11-13"))), "two blocks overlap");
        assertHas(refusal("title\na\n", VENUE.rooms("Aula:many")), "--rooms", "Aula:many");
        assertHas(refusal("title\na\n", VENUE.timezone("Berlin")), "Europe/Berlin");
    }

    @ParameterizedTest
    @ValueSource(strings = {"my.xlsx", "tables"})
    void theExampleComesBackFromAWorkbookWithItsRules(String name) throws Exception {
        Seminar seminar = SeminarFiles.read(
                        Path.of("..", "examples", "talks.csv"),
                        ReadOptions.defaults().talks(VENUE))
                .seminar();
        SeminarFiles.write(seminar, dir.resolve(name));
        assertEquals(Seminars.json(seminar), Seminars.json(Seminars.read(dir.resolve(name))));
        assertEquals("", Seminars.notes(dir.resolve(name)));
    }

    @Test
    void hoursThatRunIntoTheNightOrOverAClockChangeComeBack() throws Exception {
        for (String hours :
                List.of("2027-07-05..2027-07-06 20:00-02:00", "2027-10-30 22:00-05:00", "2027-03-27 22:00-05:00")) {
            Seminar seminar = read(
                            "t.csv",
                            "title,type,minutes,available,unavailable\na,keynote,50,after 21:00,23:00-01:00\n",
                            VENUE.hours(List.of(hours)).changeover(0).timezone("Europe/Berlin"))
                    .seminar();
            SeminarFiles.write(seminar, dir.resolve("tables"));
            assertEquals(Seminars.json(seminar), Seminars.json(Seminars.read(dir.resolve("tables"))));
        }
    }

    @Test
    void aRangeOfHoursIsNoTimeWithAnOffset() throws Exception {
        SeminarFile file = read(
                "t.csv",
                "title,date,time,room,unavailable\na,05.07.2027,09:00-09:45,Aula,\nb,05.07.2027,09:45-10:30,Aula,2027-07-05 09:00-09:45\nc,05.07.2027,10:30-10:45,Aula,\n",
                TalkOptions.none());
        assertEquals(Optional.empty(), file.seminar().timezone());
        assertEquals(45, file.seminar().lecture("a").minutes().orElseThrow());
        assertEquals(3, file.seminar().lecture("b").availability().unavailable().size());
        assertTrue(Checker.check(file.seminar(), file.published().orElseThrow()).isValid());
    }

    @Test
    void pretalxsExportIsReadAsJsonAndAsCsv() throws Exception {
        SeminarFile json = read("t.json", """
    [{"ID": "AAA", "Proposal title": "Flows", "Proposal state": "confirmed", "Session type": {"de": "Vortrag", "en": "Talk"},
      "Duration": 45, "Slot Count": 2, "Don't record this session.": true, "Internal notes": "weak",
      "Speaker IDs": ["P1", "P2"], "Speaker names": ["Lee, Ann", "Bo Chen"], "Room": {"en": "Aula"},
      "Start": "2027-07-05T09:00:00+02:00", "End": "2027-07-05T09:45:00+02:00"},
     {"ID": "BBB", "Proposal title": "Cuts", "Proposal state": "accepted", "Duration": 30, "Speaker IDs": ["P3"],
      "Speaker names": ["Bo Chen"], "Room": {"en": "Aula"}, "Start": "2027-07-05T11:00:00+02:00"},
     {"ID": "CCC", "Proposal title": "No", "Proposal state": "rejected", "Room": null}]""", TalkOptions.none());
        SeminarFile csv = read("t.csv", """
    ID,Proposal title,Proposal state,Session type,Duration,Slot Count,Don't record this session.,Speaker IDs,Speaker names,Room,Start
    AAA,Flows,confirmed,Talk,45,2,True,"P1
    P2","Lee, Ann
    Bo Chen",Aula,2027-07-05T09:00:00+02:00
    BBB,Cuts,accepted,,30,1,False,P3,Bo Chen,Aula,2027-07-05T11:00:00+02:00
    """, TalkOptions.none());
        Seminar seminar = json.seminar();
        assertEquals(Seminars.json(csv.seminar()), Seminars.json(seminar));
        assertEquals(List.of("AAA", "AAA-2", "BBB"), seminar.ids(Axis.LECTURE));
        assertEquals(
                List.of("Lee, Ann", "Bo Chen", "Bo Chen"),
                seminar.lecturers().stream().map(Lecturer::label).toList());
        assertEquals(
                Map.of("type", "Talk", "do_not_record", true),
                seminar.lecture("AAA").details());
        assertEquals(
                new Placement("BBB", "P3", "Aula", "2027-07-05T11:00"),
                json.published().orElseThrow().placement("BBB").orElseThrow());
        assertEquals(
                json.published().orElseThrow(),
                ScheduleFiles.read(dir.resolve("t.json"), seminar, ReadOptions.defaults())
                        .schedule());
    }

    @Test
    void pagesOfPretalxsApiExplainEachOther() throws Exception {
        Files.writeString(dir.resolve("speakers.json"), """
    {"count": 1, "results": [{"code": "P1", "name": "Ann Lee", "email": "ann@example.org",
      "availabilities": [{"start": "2027-07-05T08:00:00Z", "end": "2027-07-05T09:00:00Z"}]}]}""");
        Files.writeString(dir.resolve("rooms.json"), """
    {"count": 1, "results": [{"id": 7, "name": {"en": "Aula"}, "capacity": 80,
      "availabilities": [{"start": "2027-07-05T09:00:00+02:00", "end": "2027-07-05T12:00:00+02:00"}]}]}""");
        Files.writeString(dir.resolve("submissions.json"), """
    {"count": 3, "next": "https://example.org/?page=2", "results": [
      {"code": "AAA", "title": "Flows", "state": "confirmed", "speakers": ["P1"], "track": 4, "duration": 30}]}
    {"count": 3, "results": [{"code": "BBB", "title": "Cuts", "state": "accepted", "duration": 60,
      "speakers": [{"code": "P2", "name": "Bo"}], "slots": [{"room": 7, "start": "2027-07-05T11:00:00+02:00"}]}]}""");
        SeminarFile file = SeminarFiles.read(dir, ReadOptions.defaults().notes(notes::add));
        assertEquals(
                Optional.of(Set.of("2027-07-05T10:00", "2027-07-05T10:30")),
                file.seminar().lecturer("P1").availability().available());
        assertEquals(80, file.seminar().room("Aula").capacity().orElseThrow());
        assertEquals(6, file.seminar().slots().size());
        assertTrue(file.published().orElseThrow().placement("BBB").isPresent());
        assertFalse(Seminars.json(file.seminar()).contains("example.org"));
        assertHas(String.join("\n", notes), "2 of 3 talks", "only ids for tracks");
    }

    @Test
    void sessionizesServiceItemsStayAndItsPlenumsRunAlone() throws Exception {
        SeminarFile file = read("all.json", """
    {"sessions": [
      {"id": "1", "title": "Opening", "startsAt": "2027-07-05T09:00:00", "endsAt": "2027-07-05T09:30:00", "roomId": 1,
       "isPlenumSession": true, "speakers": ["u1"], "categoryItems": [11], "status": "Accepted"},
      {"id": "x", "title": "Coffee", "startsAt": "2027-07-05T09:30:00", "endsAt": "2027-07-05T10:00:00", "roomId": 2,
       "isServiceSession": true, "isPlenumSession": true, "speakers": [], "status": null},
      {"id": "2", "title": "Flows", "startsAt": "2027-07-05T10:00:00", "endsAt": "2027-07-05T11:00:00", "roomId": 1,
       "speakers": ["u1", "u2"]}],
     "speakers": [{"id": "u1", "fullName": "Ann Lee"}, {"id": "u2", "firstName": "Bo", "lastName": "Chen"}],
     "categories": [{"title": "Track", "items": [{"id": 11, "name": "Theory"}]}],
     "rooms": [{"id": 2, "name": "Foyer"}, {"id": 1, "name": "Aula"}]}""", TalkOptions.none());
        Seminar seminar = file.seminar();
        assertEquals(Optional.of("2027-07-05T09:30"), seminar.lecture("x").pinSlot());
        assertEquals(Optional.of("Theory"), seminar.lecture("1").track());
        assertEquals(
                "Bo Chen",
                seminar.lecturer(seminar.lecture("2").coPresenters().get(0)).label());
        Verdict published = Checker.check(seminar, file.published().orElseThrow());
        assertTrue(published.isValid());
        assertTrue(
                published.charges().stream().noneMatch(charge -> charge.rule().isPresent()));
        Schedule moved = Schedule.of(List.of(
                new Placement("x", "nobody-x", "Foyer", "2027-07-05T09:30"),
                new Placement("2", "u1", "Aula", "2027-07-05T09:00"),
                new Placement("1", "u1", "Foyer", "2027-07-05T10:00")));
        assertHas(
                Checker.check(seminar, moved).violations().toString(),
                "A plenum runs alone",
                "No talk is in a room for breaks");
    }

    @Test
    void sessionizesWorkbookHasARowForEachSpeaker() throws Exception {
        Path file = dir.resolve("flat.xlsx");
        List<Sheet.Column> columns = Stream.of(
                        "Session Id",
                        "Title",
                        "Owner",
                        "Session format",
                        "Speaker Id",
                        "FirstName",
                        "LastName",
                        "Email")
                .map(heading -> new Sheet.Column(heading, Cell.ValueType.TEXT))
                .toList();
        List<List<Cell>> rows = Stream.of(
                        "7|Flows|Ann Lee|Talk (25 min)|u1|Ann|Lee|a@example.org",
                        "7|Flows|Ann Lee|Talk (25 min)|u2|Bo|Chen|b@example.org")
                .map(row -> Stream.of(row.split("\\|")).map(Cell::text).toList())
                .toList();
        try (OutputStream out = Files.newOutputStream(file)) {
            XlsxOutput.write(List.of(new Sheet("Accepted sessions and speakers", columns, rows)), out);
        }
        Seminar seminar =
                SeminarFiles.read(file, ReadOptions.defaults().talks(VENUE)).seminar();
        assertEquals(List.of("7"), seminar.ids(Axis.LECTURE));
        assertEquals(25, seminar.lecture("7").minutes().orElseThrow());
        assertEquals(
                List.of("Ann Lee", "Bo Chen"),
                seminar.lecturers().stream().map(Lecturer::label).toList());
    }

    private SeminarFile read(String name, String text, TalkOptions options) throws Exception {
        return SeminarFiles.read(
                Files.writeString(dir.resolve(name), text),
                ReadOptions.defaults().talks(options).notes(notes::add));
    }

    private String refusal(String csv, TalkOptions options) {
        return assertThrows(BadInputException.class, () -> read("t.csv", csv, options))
                .getMessage();
    }
}
