package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StandAloneScheduleTest {
    private static final String TALKS = """
            title,speakers,minutes
            Flying kites,Ida Brook,30
            Knots,Tom Vale,60
            Kilns,Max Stone,30
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx", "xml"})
    void correctionsMoveNothingAndKeepTheUids(String format) throws IOException {
        solve(TALKS, "Barn,Loft", "--out", file("1." + format), "--out", file("1.ics"));
        String corrected = TALKS.replace("Flying kites", "Flying Kites safely").replace("Tom Vale", "Tom Vail");

        solve(corrected, "Barn,Lofts", "--previous", file("1." + format), "--out", file("2.ics"))
                .prints("No lecture moved");

        assertEquals(lines("1.ics", "UID|DTSTART|SEQUENCE"), lines("2.ics", "UID|DTSTART|SEQUENCE"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"json", "csv", "xlsx"})
    void aWithdrawnTalkStaysCancelledOverSeveralReplans(String format) throws IOException {
        String fewer = TALKS.replace("Kilns,Max Stone,30\n", "");
        solve(TALKS, "2", "--out", file("1." + format));
        solve(fewer, "2", "--previous", file("1." + format), "--out", file("2." + format))
                .prints("1 lecture cancelled:", "Kilns");

        solve(fewer, "2", "--previous", file("2." + format), "--json").prints("\"cancelled\": [\"Kilns\"]");
        solve(TALKS, "2", "--previous", file("2." + format), "--json").prints("\"cancelled\": []");
    }

    @Test
    void anotherLengthRaisesTheSequence() throws IOException {
        solve("title,minutes\nGraphs,30\n", "1", "--out", file("1.json"));
        solve("title,minutes\nGraphs,60\n", "1", "--previous", file("1.json"), "--out", file("2.ics"));

        assertEquals(List.of("SEQUENCE:1"), lines("2.ics", "SEQUENCE"));
    }

    @Test
    void theNextPartOfASeriesIsNoCorrection() throws IOException {
        solve("title,speakers\nKnots 1,Tom Vale\n", "1", "--out", file("1.json"));

        Ran next = solve("title,speakers\nKnots 2,Tom Vale\n", "1", "--previous", file("1.json"));

        assertFalse(next.prints("1 lecture cancelled").err().contains("another name"));
    }

    @Test
    void aCoarserGridKeepsTheEarlierStarts() throws IOException {
        String both = "title,minutes,pin slot\nGraphs,30,2027-06-07T09:20\nShort,10,\n";
        solve(both, "1", "--out", file("1.json"));

        solve("title,minutes\nGraphs,30\n", "1", "--previous", file("1.json"))
                .prints("09:20–09:50", "No lecture moved");
    }

    @Test
    void aTalkOnADayThatWasDroppedHasMoved() throws IOException {
        String talks = """
                title,room,start,end
                Kites,Barn,2027-06-07 09:00,2027-06-07 09:30
                Knots,Barn,2027-06-08 09:00,2027-06-08 09:30
                """;

        solve(talks, "Barn", "--previous", file("talks.csv"), "--out", file("2.ics"))
                .prints("1 lecture moved", "Tue 8 Jun 09:00");

        assertEquals(List.of("SEQUENCE:0", "SEQUENCE:1"), lines("2.ics", "SEQUENCE"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"07.06.2027", "6/7/2027", "07/06/2027"})
    void aListWhoseDatesASpreadsheetRespeltStillReads(String date) throws IOException {
        solve(TALKS, "2", "--out", file("1.csv"));
        Files.writeString(file("1.csv"), Files.readString(file("1.csv")).replaceAll("2027-06-07[T ]", date + " "));

        solve(TALKS, "2", "--previous", file("1.csv"), "--out", file("2.ics")).prints("No lecture moved");

        assertEquals(Collections.nCopies(3, "SEQUENCE:0"), lines("2.ics", "SEQUENCE"));
    }

    private Ran solve(String talks, String rooms, Object... more) throws IOException {
        List<Object> words = new ArrayList<>(List.of("solve", Files.writeString(file("talks.csv"), talks)));
        words.addAll(List.of("--hours", "2027-06-07 09:00-10:00", "--rooms", rooms));
        words.addAll(List.of(more));
        return Ran.lectern(words.toArray()).exits(0);
    }

    private Path file(String name) {
        return folder.resolve(name);
    }

    private List<String> lines(String name, String keys) throws IOException {
        return Files.readAllLines(file(name)).stream()
                .filter(line -> line.matches("(" + keys + ")[:;].*"))
                .toList();
    }
}
