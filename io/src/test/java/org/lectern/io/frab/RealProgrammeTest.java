package org.lectern.io.frab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.io.frab.SampleProgrammes.event;
import static org.lectern.io.frab.SampleProgrammes.xml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFiles;
import org.lectern.io.SeminarFile;
import org.lectern.io.SeminarFiles;
import org.lectern.io.Timetable;
import org.lectern.io.TimetableFiles;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** The ways in which published programmes are untidy. */
class RealProgrammeTest {
    private final List<String> notes = new ArrayList<>();
    private final ReadOptions options = ReadOptions.defaults().notes(notes::add);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.xlsx", "s"})
    void whatCameInGoesOutByWayOfAnyFormat(String name) throws Exception {
        SeminarFile file = read("keep-fields.xml");
        SeminarFiles.write(file.seminar(), folder.resolve(name));
        Seminar stored = SeminarFiles.read(folder.resolve(name), options).seminar();

        String written = publish(stored, file.published().orElseThrow(), "p.xml");
        for (String part : List.of(
                "<version>1</version>",
                "<acronym>moth27</acronym>",
                "start=\"2027-05-03T04:00:00+02:00\" end=\"2027-05-03T23:59:00+02:00\"",
                "id=\"1\" guid=\"11111111-1111-4111-8111-111111111111\"",
                "<slug>moth27-1-lamps</slug>",
                "<url>https://example.org/t/1</url>",
                "<type>workshop</type>",
                "<language>de</language>",
                "<abstract>On lamps.</abstract>",
                "<optout>true</optout>",
                "id=\"954\"")) {
            assertTrue(written.contains(part), part + " in " + written);
        }
        assertTrue(
                publish(stored, file.published().orElseThrow(), "p.frab.json").contains("\"do_not_record\": true"));
        String calendar =
                publish(stored, file.published().orElseThrow(), "p.ics").replace("\r\n ", "");
        assertTrue(calendar.contains("UID:11111111-1111-4111-8111-111111111111"), calendar);
        assertTrue(calendar.contains("DESCRIPTION:Ida Voss\\n\\nOn lamps.\\n\\nhttps://example.org/t/1"), calendar);
    }

    @Test
    void inItsOwnFormatAProgrammeKeepsItsElementsAndGainsNone() throws Exception {
        SeminarFile file = readText(xml(
                        "<city>Bonn ?&gt;</city>",
                        event("1", "09:00", "01:00").replace("<track>", "<level n='2'>easy</level><track slug='m'>"))
                .replace("name='Aula'", "name='Aula' slug='a'"));
        String written = publish(file.seminar(), file.published().orElseThrow(), "out.xml");
        Seminar again = SeminarFiles.read(folder.resolve("out.xml"), options).seminar();

        assertTrue(
                written.contains("<level n=\"2\">easy</level>") && written.contains("<track slug=\"m\">Main<"),
                written);
        assertTrue(written.contains("<city>") && written.contains("<room name=\"Aula\" slug=\"a\">"), written);
        assertFalse(written.contains("generator") || written.contains("<?lectern"), written);
        assertEquals("Bonn ?>", again.details().get("city"));
        assertEquals("a", again.room("Aula").details().get("slug"));
    }

    @Test
    void theVersionChangesWithAMove() throws Exception {
        Seminar seminar = read("serial.xml").seminar();
        Schedule moved = Schedule.of(List.of(new Placement("8", "62", "Oak", "2027-05-03T09:00")));
        assertTrue(publish(seminar, moved, "p.xml").contains("<version>1+"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.csv", "s.xlsx", "s.xml", "s.frab.json"})
    void aMovedEventsSequenceRisesOverSeveralReplans(String name) throws Exception {
        Seminar seminar = read("serial.xml").seminar();
        Path file = folder.resolve(name);
        Timetable timetable = Timetable.of(seminar, twoTalks("10:00"));
        for (String start : List.of("11:00", "11:00", "12:00")) {
            TimetableFiles.write(timetable, file);
            timetable = Timetable.of(seminar, twoTalks(start)).after(ScheduleFiles.read(file, seminar, options));
        }
        TimetableFiles.write(timetable, folder.resolve("s.ics"));

        assertEquals(
                List.of("SEQUENCE:0", "SEQUENCE:2"),
                Files.readAllLines(folder.resolve("s.ics")).stream()
                        .filter(line -> line.startsWith("SEQUENCE"))
                        .toList());
    }

    @Test
    void aMoveMadeByHandInASheetIsARevision() throws Exception {
        Seminar seminar = read("serial.xml").seminar();
        Path file = folder.resolve("s.csv");
        Files.writeString(file, publish(seminar, twoTalks("10:00"), "s.csv").replace("T10:00,", "T12:00,"));

        assertEquals(Map.of("8", 1), ScheduleFiles.read(file, seminar, options).revisions());
    }

    private static Schedule twoTalks(String start) {
        return Schedule.of(List.of(
                new Placement("7", "954", "Oak", "2027-05-03T09:00"),
                new Placement("8", "62", "Oak", "2027-05-03T" + start)));
    }

    @Test
    void peopleWhoShareAnIdAreToldApart() throws Exception {
        SeminarFile file = read("person-id-0.xml");
        assertEquals(List.of("Ida Voss", "Jo Brandt", "Kim Oru"), file.seminar().ids(Axis.LECTURER));
        assertEquals(List.of(), violations(file));
        assertTrue(notes.get(0).contains("3 different people have the id \"0\""), notes.get(0));
    }

    @Test
    void aGuidMakesOnePersonOfTwoIds() throws Exception {
        String guid = " guid='5f0c1a2b-0000-4000-8000-000000000011'>Dr";
        Seminar seminar = readText(xml("", event("1", "09:00", "01:00", "a"), event("2", "10:00", "01:00", "b"))
                        .replace(">Dr", guid))
                .seminar();
        assertEquals(List.of("a"), seminar.ids(Axis.LECTURER));
    }

    @Test
    void pretalxWritesDays() throws Exception {
        SeminarFile file = read("dur-days.xml");
        assertEquals(26, file.seminar().lecture("1").length());
        assertEquals(List.of(Violation.Kind.ROOM_CLASH), violations(file));
    }

    @ParameterizedTest
    @CsvSource({
        "<duration>00:45:00</duration>,3",
        "<duration>00:75</duration>,5",
        "<duration>1:30:00</duration>,6",
        "<duration>45</duration>,3",
        "<end>24:30</end>,6",
        "<end>00:15</end>,5"
    })
    void aLengthIsReadAsItsSourceMeansIt(String stated, int quarters) throws Exception {
        String talk = event("1", "23:00", "X").replace("<duration>X</duration>", stated);
        assertEquals(
                quarters,
                readText(xml("", talk, event("2", "22:45", "00:15")))
                        .seminar()
                        .lecture("1")
                        .length());
    }

    @Test
    void talksAreFoundBesideTheDays() throws Exception {
        assertEquals(
                List.of(new Placement("1", "nobody-1", "Oak", "2027-05-03T09:00")),
                read("flat-events.json").published().orElseThrow().placements());
    }

    @Test
    void aListThatSeemsToHoldTalksIsNotPassedOverInSilence() throws Exception {
        readText(xml("", event("1", "09:00", "01:00"))
                .replace("</day>", "<workshops><item><title>A</title><start>10:00</start></item></workshops></day>"));
        assertTrue(notes.get(0).contains("\"workshops\" seems to hold talks"), notes::toString);
    }

    @Test
    void theSmallHoursFollowTheirDay() throws Exception {
        assertEquals(
                "2027-07-06T00:30",
                read("after-midnight.xml")
                        .published()
                        .orElseThrow()
                        .placement("12")
                        .orElseThrow()
                        .slot());
    }

    @Test
    void talksThatShareAnIdAreNumbered() throws Exception {
        Seminar seminar = read("same-id-other-title.xml").seminar();
        assertEquals(
                Map.of("7", "Lamps", "7#2", "Nets"),
                Map.of(
                        "7",
                        seminar.lecture("7").label(),
                        "7#2",
                        seminar.lecture("7#2").label()));
        assertEquals(1, notes.size());
    }

    @Test
    void aCancelledShowingMovesNoOther() throws Exception {
        SeminarFile newer = read("serial-v2.xml");
        Schedule older = ScheduleFiles.read(resource("serial.xml"), newer.seminar(), options)
                .schedule();
        for (Placement placement : newer.published().orElseThrow().placements()) {
            assertEquals(placement, older.placement(placement.lecture()).orElseThrow());
        }
    }

    @Test
    void aRoomsSlugMakesNoOtherRoom() throws Exception {
        assertEquals(List.of("K.1 Oak"), read("room-slug.xml").seminar().ids(Axis.ROOM));
        assertEquals(List.of(), notes);
    }

    @Test
    void aFlawedTalkIsLeftOutWithANote() throws Exception {
        Seminar seminar = readText(
                        xml("", event("1", "9 am", "01:00"), event("2", "09:00", "01:00"), event("", "10:00", "01:00")))
                .seminar();
        assertEquals(List.of("2", "Talk"), seminar.ids(Axis.LECTURE));
        assertTrue(
                notes.get(0).contains("line 3: talk \"1\" is left out: the start \"9 am\" cannot be read"),
                notes.get(0));
    }

    private static List<Violation.Kind> violations(SeminarFile file) {
        return Checker.check(file.seminar(), file.published().orElseThrow()).violations().stream()
                .map(Violation::kind)
                .toList();
    }

    private String publish(Seminar seminar, Schedule schedule, String name) throws Exception {
        TimetableFiles.write(Timetable.of(seminar, schedule), folder.resolve(name));
        return Files.readString(folder.resolve(name));
    }

    private SeminarFile read(String name) throws Exception {
        return SeminarFiles.read(resource(name), options);
    }

    private SeminarFile readText(String xml) throws Exception {
        return SeminarFiles.read(Files.writeString(folder.resolve("in.xml"), xml), options);
    }

    private Path resource(String name) throws Exception {
        return Path.of(getClass().getResource(name).toURI());
    }
}
