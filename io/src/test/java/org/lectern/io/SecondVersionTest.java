package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lectern.io.Seminars.assertHas;
import static org.lectern.io.Seminars.assertRefused;
import static org.lectern.io.Seminars.folder;
import static org.lectern.io.Seminars.notes;
import static org.lectern.io.Seminars.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.model.Availability;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

class SecondVersionTest {
    private static final String VERSION = "setting,value\nversion,2\n";
    private static final String HOURS = "date,hours,every\n2027-07-05..2027-07-06,\"9:00-11:00, 14:00-15:00\",60\n";

    @TempDir
    Path dir;

    @Test
    void withoutTheSettingNewColumnsStayNotes() throws Exception {
        folder(
                dir,
                "slots",
                "id,start,end,every,day\nt1,2027-07-05 9:00,10:00,15,one\n",
                "lectures",
                "id,lecturers,minutes\na,Chen,20\n",
                "rules",
                "rule,lectures,each,name\napart,a,room,mine\n");
        Seminar seminar = read(dir);
        assertEquals(List.of("t1"), seminar.ids(Axis.SLOT));
        assertEquals(OptionalInt.empty(), seminar.lecture("a").minutes());
        assertEquals(1, seminar.apart().size());
        assertHas(
                notes(dir),
                "\"every\" in slots",
                "\"minutes\" in lectures",
                "\"each\" in rules",
                "\"version\" with the value 2");

        seminar = read(folder(
                dir,
                "settings",
                VERSION,
                "slots",
                "id,start,end,every,day\nt1,2027-07-05 9:00,9:50,15,one\n",
                "lectures",
                "id,lecturers,minutes\na,Chen,20\n"));
        assertEquals(List.of("t1.1", "t1.2", "t1.3", "t1.4"), seminar.ids(Axis.SLOT));
        assertEquals(
                "t1 one 2027-07-05T09:50",
                seminar.block(3) + " " + seminar.day(3) + " " + seminar.end(3).orElseThrow());
        assertEquals(2, seminar.length(seminar.lecture("a"), 0));
        assertEquals(Optional.of("mine"), seminar.rules().get(0).name());
    }

    @Test
    void theShortFormNeedsNoIdsAndNoLecturers() throws Exception {
        Files.delete(folder(
                        dir,
                        "slots",
                        "Datum;Beginn;Ende\n05.07.2027;9:00;12:00\n",
                        "rooms",
                        "Raum,Plätze\nAula,120\n",
                        "lectures",
                        "Titel,Referent,Dauer,Raum,pin slot\nEins,Ann Lee; Bo Chen,0:45,aula,2027-07-05 9:15\nEins,ann lee,1 h\nPause,,30\n")
                .resolve("lecturers.csv"));
        Seminar seminar = read(dir);
        assertEquals(List.of("Eins", "Eins (2)", "Pause"), seminar.ids(Axis.LECTURE));
        assertEquals(List.of("Ann Lee", "Bo Chen", "nobody-Pause"), seminar.ids(Axis.LECTURER));
        assertEquals(List.of("Bo Chen"), seminar.lecture("Eins").coPresenters());
        assertEquals(Optional.of("2027-07-05T09:15"), seminar.lecture("Eins").pinSlot());
        assertEquals(Optional.of("Aula"), seminar.lecture("Eins").pinRoom());
        assertEquals(12, seminar.slots().size());
        assertHas(notes(dir), "cut into slots of 15 minutes");
    }

    @Test
    void hoursAreCutIntoMinutesThatReallyPass() throws Exception {
        Seminar seminar = read(folder(
                dir,
                "settings",
                "setting,value\ntimezone,Europe/Berlin\n",
                "slots",
                "date,hours,every\n2027-10-31,01:00-04:00,60\n"));
        assertEquals(
                List.of("2027-10-31T01:00", "2027-10-31T02:00+02:00", "2027-10-31T02:00+01:00", "2027-10-31T03:00"),
                seminar.ids(Axis.SLOT));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    available   | Tuesday                           | 3 4 5
    available   | Mo-Di 14-15 Uhr                   | 2 5
    available   | пн                                | 0 1 2
    available   | 9:30-11:00                        | 1 4
    unavailable | 9:30-10:00                        | 0 3
    available   | 2027-07-06 09:00-10:00,14:00-15:00 | 3 5
    available   | Monday, 2-3pm; Tue before 10:00   | 2 3
    unavailable | Friday                            | ''
    """)
    void availabilityMayBeAWeekdayOrHours(String column, String typed, String slots) throws Exception {
        Seminar seminar = read(folder(dir, "slots", HOURS, "rooms", "id," + column + "\nHall,\"" + typed + "\"\n"));
        Availability times = seminar.room("Hall").availability();
        assertEquals(
                slots,
                times.available().orElse(times.unavailable()).stream()
                        .map(slot -> "" + seminar.indexOf(Axis.SLOT, slot))
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void aRuleIsReadAsTheOrganiserTypesIt() throws Exception {
        Seminar seminar = read(
                folder(
                        dir,
                        "slots",
                        HOURS,
                        "lectures",
                        "id,lecturers,track,Kind,class\na,Chen,Theory,keynote,1a; 1b\nb,Chen,Practice,,1A\n",
                        "rules",
                        "rule,each,where,count,minutes,penalty\nSame room,Track,\"track=theory, Practice; day=Monday\",,,10\nplenary,,kind=Keynote\nbreak,Speaker,,,0:15\nat most 2,\"class, day\"\n"));
        assertHas(
                Seminars.json(seminar),
                "\"tags\": {\"kind\": [\"keynote\"], \"class\": [\"1a\", \"1b\"]}",
                "\"tags\": {\"class\": [\"1a\"]}");
        List<Rule> rules = seminar.rules();
        assertEquals(
                Map.of("track", List.of("Theory", "Practice"), "day", List.of("2027-07-05")),
                rules.get(0).where());
        assertEquals("same room [track]", rules.get(0).toString());
        assertEquals(Map.of("kind", List.of("keynote")), rules.get(1).where());
        assertEquals(List.of("lecturer"), rules.get(2).each());
        assertEquals(15, rules.get(2).minutes().orElseThrow());
        assertEquals(2, rules.get(3).count().orElseThrow());
    }

    @Test
    void eachMistakeInARuleHasItsCellAndTheNearestWord() throws Exception {
        assertRefused(
                folder(
                        dir,
                        "settings",
                        VERSION,
                        "lectures",
                        "id,lecturers,track\na,Chen,Theory\n",
                        "rules",
                        "rule,each,where,count,minutes\nsmae room\nsame room,trak\napart,,track=Theroy\nnot alone,room,,3\nbreak,room,,,5\napart,,Theory\napart\n"),
                "rules!A2: no rule \"smae room\". Did you mean \"same\"?",
                "rules!B3: no attribute or tag \"trak\". Did you mean \"track\"?",
                "rules!C4: no track \"Theroy\". Did you mean \"Theory\"?",
                "rules!D5: the rule \"not alone\" takes no \"count\"",
                "rules!E6: minutes need slots with times",
                "rules!C7: \"Theory\" names no attribute",
                "rules!A8: \"lectures\" is empty");
    }

    @Test
    void mistakesInHoursHaveTheirCells() throws Exception {
        assertRefused(
                folder(
                        dir,
                        "slots",
                        "date,hours,every\n2027-07-05,12:00-9:00,30\nsoon,9:00-12:00,30\n2027-07-07,9:00-12:00,0\n"),
                "slots!B2: \"12:00-9:00\" is no range of times",
                "slots!A3: \"soon\" is not a date",
                "slots!C4: a slot lasts at least 1 minute");
    }
}
