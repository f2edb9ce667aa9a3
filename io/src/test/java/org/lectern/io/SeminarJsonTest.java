package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.io.Seminars.assertRefused;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.model.Seminar;

class SeminarJsonTest {
    private static final String GOOD = """
            {"format": "lectern/1", "name": "Seminar",
             "costs": [{"values": [[1, 2], [3, 4.25]], "over": ["lecture", "slot"]}],
             "slots": [{"id": "t1"}, {"id": "t2"}],
             "rooms": [{"capacity": 10, "id": "Hall"}],
             "lecturers": [{"id": "Ivanov"}],
             "lectures": [{"id": "a", "lecturers": ["Ivanov"]},
                          {"id": "b", "lecturers": []}]}
            """;

    @TempDir
    Path folder;

    @Test
    void keysMayComeInAnyOrder() throws Exception {
        Seminar seminar = Seminars.read(write(GOOD));
        assertEquals(new BigDecimal("2"), Seminars.cost(seminar, 0, 0, 0, 1));
        assertEquals(new BigDecimal("4.25"), Seminars.cost(seminar, 1, 0, 0, 1));
        assertEquals(10, seminar.room("Hall").capacity().orElseThrow());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lectern/1       | lectern/2              | line 1, format: the format "lectern/2" is newer
            "format": "lectern/1", | ``              | the key "format" is missing
            "name"          | "nmae"                 | line 1, nmae: unknown key "nmae". Did you mean "name"?
            "rooms"         | "room"                 | Did you mean "rooms"?
            "id": "Hall"    | "id": "a", "id": "b"   | line 4, rooms[0].id: the key "id" is given twice
            "id": "Hall"    | "name": "Hall"         | line 4, rooms[0]: the key "id" is missing
            "id": "Hall"    | "id": 101              | Put it in double quotes
            "t2"            | "t1"                   | line 3, slots[1].id: the id "t1" is given twice
            ["Ivanov"]      | ["Ivanof"]             | line 6, lectures[0].lecturers: no lecturer "Ivanof". Did you mean "Ivanov"?
            : 10            | : -1                   | line 4, rooms[0].capacity: -1 is negative
            : 10            | : 1.5                  | 1.5 is not a whole number
            : 10            | : 1e-999999999         | is not a whole number
            4.25            | 1e999999999            | line 2, costs[0].values[1][1]: 1E+999999999 is too large
            4.25            | 1e99999999999          | far too large
            4.25            | NaN                    | NaN is not a number
            4.25            | 0.1234567              | more than 6 decimals
            4.25            | 999999999999999999     | overflow
            [3, 4.25]       | [3]                    | line 2, costs[0].values[1]: the list has 1 item, but the seminar has 2 slots
            [1, 2]          | [1, 2, 3]              | costs[0].values[0]: the list has 3 items
            [1, 2]          | [1, [2]]               | expected a cost, but found a list
            "slot"]         | "slots"]               | no axis "slots". Did you mean "slot"?
            "slot"]         | "lecture"]             | each once
            "values"        | "default": 1, "values" | "values" gives every cell
            "Seminar"       | "x", "timezone": "Berlin" | Did you mean "Europe/Berlin"?
            "Seminar"       | "x", "before": [["a"]] | before[0]: expected two lectures
            "t2"            | "t2", "end": "noon"    | "noon" is not a date and time
            []}]}           | []},]}                 | Remove the last comma
            []}]}           | []}]}}                 | more text after
            []}]}           | [                      | cut off
            """)
    void eachMistakeGetsOneMessage(String good, String bad, String message) throws IOException {
        assertRefused(write(GOOD.replace(good, bad)), message);
    }

    @Test
    void allMistakesComeInOneGoInTheOrderOfTheirLines() throws IOException {
        assertRefused(
                write(GOOD.replace("[]", "[\"Chen\"]")
                        .replace("capacity", "capacty")
                        .replace("4.25", "\"x\"")),
                "line 2",
                "line 4",
                "line 7");
    }

    @Test
    void everyCutOffFileIsRefused() throws IOException {
        for (int length = 0; length < GOOD.strip().length(); length++) {
            assertEquals(1, Seminars.problems(write(GOOD.substring(0, length))).size());
        }
    }

    @Test
    void eachLimitIsNamed() throws IOException {
        assertRefused(write("{\"name\": " + "[".repeat(1000)), "32 levels of nesting");
        assertRefused(write(GOOD.replace("4.25", "1".repeat(101))), "100 digits");
        assertRefused(write(GOOD.replace("Seminar", "x".repeat(1_100_000))), "1,000,000 characters");
        assertRefused(write("{\"lectures\": [" + "{},".repeat(100_000) + "{}]}"), "100,000 items in \"lectures\"");
    }

    @Test
    void anotherFormatBehindTheExtensionIsNamed() throws IOException {
        assertRefused(write("id,name\n"), "this is not JSON");
        assertRefused(write("[1]"), "one JSON object");
        assertRefused(write("{\"format\": \"lectern-schedule/1\"}"), "this is a schedule");
        assertRefused(new RawWorkbook().write(folder.resolve("s.json")), "not text but a workbook");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true, Иванов, 0",
        "UTF-16LE, true, Иванов, 0",
        "UTF-16BE, true, Иванов, 0",
        "UTF-16LE, false, Иванов, 0",
        "UTF-32LE, true, Иванов, 0",
        "windows-1251, false, Иванов, 1",
        "windows-1252, false, Müller à Créteil, 1"
    })
    void theEncodingIsFoundAndAGuessIsStated(String encoding, boolean marked, String name, int guesses)
            throws Exception {
        Path file = folder.resolve("s.json");
        Files.writeString(file, (marked ? "\uFEFF" : "") + GOOD.replace("Seminar", name), Charset.forName(encoding));
        List<String> notes = new ArrayList<>();
        Seminar seminar = SeminarFiles.read(file, ReadOptions.defaults().notes(notes::add))
                .seminar();
        assertEquals(Optional.of(name), seminar.name());
        assertEquals(guesses, notes.size());
        assertTrue(notes.stream().allMatch(note -> note.contains(encoding) && note.contains("--encoding")));
    }

    @Test
    void aNamedEncodingTakesThePlaceOfTheGuess() throws Exception {
        Charset koi = Charset.forName("KOI8-R");
        Path file = Files.writeString(folder.resolve("s.json"), GOOD.replace("Seminar", "Школа"), koi);
        assertEquals(
                Optional.of("Школа"),
                SeminarFiles.read(file, ReadOptions.defaults().encoding(koi))
                        .seminar()
                        .name());
    }

    @Test
    void aStrayByteInUtf8IsRefusedRatherThanGarblingTheRest() throws IOException {
        byte[] bytes = GOOD.replace("Seminar", "Летняя школа?").getBytes(StandardCharsets.UTF_8);
        bytes[new String(bytes, StandardCharsets.ISO_8859_1).indexOf('?')] = (byte) 0xE9;
        assertRefused(Files.write(folder.resolve("s.json"), bytes), "line 1: the text is not valid UTF-8");
    }

    private Path write(String text) throws IOException {
        return Files.writeString(folder.resolve("s.json"), text);
    }
}
