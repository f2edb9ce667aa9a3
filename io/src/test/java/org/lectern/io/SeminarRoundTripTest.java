package org.lectern.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TimeZone;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lectern.Lectern;
import org.lectern.conformance.TinySeminars;
import org.lectern.io.formats.Template;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;

class SeminarRoundTripTest {
    private static final List<String> AWKWARD = List.of(
            "a",
            "A",
            "b",
            "a, b",
            "a; b",
            "a..b",
            " a",
            "a ",
            "a  b",
            "a b",
            "a\u00A0b",
            "=1+1",
            "'=x",
            "-1",
            "@x",
            "007",
            "7",
            "7.0",
            "1e5",
            "(none)",
            "(NONE)",
            "\u00E9",
            "e\u0301",
            "a\nb",
            "a\r\nb",
            "\t_",
            "\u001B[1m",
            "\"q\"",
            "\\u{41}",
            "_x0041_",
            "\uD800",
            "\uD83D\uDE00",
            "Иванов",
            "2027-07-05",
            "id",
            "#N/A",
            "<b>&",
            "Total");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.xlsx", "s"})
    void seededSeminarsKeepEveryRuleAndCost(String name) throws Exception {
        for (int seed = 0; seed < 60; seed++) {
            assertComesBack(TinySeminars.generate(seed, 5, EnumSet.allOf(Feature.class)), name);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.xlsx", "s"})
    void awkwardIdsComeBackLetterForLetter(String name) throws Exception {
        Seminar.Builder seminar = Seminar.builder().name("=name");
        CostTable.Builder costs = CostTable.over(Axis.SLOT, Axis.LECTURE);
        for (int n = 0; n < AWKWARD.size(); n++) {
            String id = AWKWARD.get(n);
            String other = AWKWARD.get((n + 1) % AWKWARD.size());
            seminar.slot(id, slot -> slot.block(other))
                    .lecturer(id, person -> person.name(id).available(AWKWARD).unavailable(id))
                    .lecture(
                            id,
                            talk -> talk.title(id)
                                    .lecturers(id, other)
                                    .needs(id)
                                    .available(id, other)
                                    .pinLecturer(id))
                    .before(id, other);
            costs.entry(n, id, other);
        }
        seminar.room("a; b", room -> room.features(AWKWARD)).room("Total", room -> room.features(""));
        assertComesBack(seminar.costs(costs.build()).build(), name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.xlsx", "s"})
    void emptyListsOffsetsAndDefaultsComeBack(String name) throws Exception {
        assertComesBack(Seminar.builder().build(), name);
        assertComesBack(
                Seminar.builder()
                        .timezone(ZoneId.of("Europe/Berlin"))
                        .forbidUnsuitableRooms()
                        .maxParallel(0)
                        .slot("old", slot -> slot.times("1800-01-01T00:00", "1800-01-01T00:00:00.5"))
                        .slot("one", slot -> slot.times("2027-10-31T02:00+02:00", "2027-10-31T02:00+01:00"))
                        .slot(
                                "two",
                                slot -> slot.times("2027-10-31T09:00:30Z", "2027-11-01T00:00")
                                        .block(""))
                        .room("r", room -> room.available(List.of()).capacity(0))
                        .lecturers("p")
                        .lecture("k", talk -> talk.rooms(List.of()))
                        .apart(Apart.wish(List.of(), BigDecimal.ZERO))
                        .costs(CostTable.over(Axis.SLOT)
                                .defaultCost(new BigDecimal("1.234"))
                                .entry(0, "one")
                                .build())
                        .costs(CostTable.over(Axis.ROOM)
                                .defaultCost(BigDecimal.TEN)
                                .build())
                        .build(),
                name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.xlsx", "s"})
    void costsOfEighteenDigitsComeBackExactly(String name) throws Exception {
        assertComesBack(
                sized(1, 1, 1, 2)
                        .costs(CostTable.over(Axis.ROOM).entry(7, "r0").build())
                        .costs(CostTable.over(Axis.SLOT)
                                .defaultCost(new BigDecimal("-987654321098.765432"))
                                .entry(List.of("t1"), new BigDecimal("987654321098.765431"))
                                .build())
                        .build(),
                name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.xlsx", "s"})
    void aLargeDenseTableComesBackDense(String name) throws Exception {
        long[] values = new Random(1).longs(30 * 4 * 5 * 40, -5000, 5000).toArray();
        Seminar back = assertComesBack(
                sized(30, 4, 5, 40)
                        .costs(CostTable.dense(List.of(Axis.ROOM, Axis.SLOT, Axis.LECTURE, Axis.LECTURER), values, 3))
                        .build(),
                name);
        assertTrue(back.costs().get(0) instanceof CostTable.Dense);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.xlsx", "s"})
    void awkwardWordsComeBackFromRulesTagsAndSpeakers(String name) throws Exception {
        List<String> words = new ArrayList<>(AWKWARD);
        words.remove("\uD800"); // JSON takes half a character as a value, but not as a key.
        words.addAll(List.of(
                "a=b",
                "title",
                "minutes",
                "Speaker",
                "Track",
                "kind",
                "topic",
                "x (continued)",
                "A and B",
                "tbd",
                "```",
                "Doe, Jane"));
        Seminar.Builder seminar = Seminar.builder();
        for (int n = 0; n < words.size(); n++) {
            String id = words.get(n);
            String other = words.get((n + 1) % words.size());
            seminar.slot(id, slot -> slot.day(other))
                    .room(id, room -> room.building(other))
                    .lecturer(id, person -> person.name(other))
                    .lecture(
                            id,
                            talk -> talk.title(id)
                                    .track(other)
                                    .lecturers(id)
                                    .coPresenters(other)
                                    .tag(id, other, id))
                    .rule(Rule.same(id)
                            .forEach(other)
                            .where(id, other, id)
                            .where("day", id)
                            .where("start", id, other)
                            .where("lecturer", id)
                            .where("building", id)
                            .where("track", id)
                            .named(id))
                    .rule(Rule.apart().among(id, other))
                    .rule(Rule.before().among(other, id));
        }
        assertComesBack(seminar.build(), name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.xlsx", "s"})
    void detailsComeBackWholeThoughLongerThanACell(String name) throws Exception {
        String text = "A \"long\" one;\r\n \\u{41} _x0041_ =1 😀 ".repeat(3000);
        Map<String, Object> details = new LinkedHashMap<>();
        details.put("abstract", text);
        details.put("description", text);
        details.put(
                "links",
                List.of(Map.of("url", "https://example.org"), Arrays.asList(null, true, new BigDecimal("1.50"))));
        Seminar seminar = Seminar.builder()
                .details(details)
                .room("r", room -> room.details(details))
                .lecturer("p", person -> person.details(details))
                .lecture(
                        "k",
                        talk -> talk.lecturers("p")
                                .details(details)
                                .tag(
                                        "fan",
                                        IntStream.range(0, 8000)
                                                .mapToObj(n -> "fan " + n)
                                                .toList()))
                .build();
        assertEquals(text, assertComesBack(seminar, name).lecture("k").details().get("abstract"));
    }

    @Test
    void onlyASeminarThatNeedsVersionTwoIsWrittenInIt() throws Exception {
        SeminarFiles.write(sized(1, 1, 1, 1).build(), folder);
        assertFalse(Files.readString(folder.resolve("settings.csv")).contains("version"));
        SeminarFiles.writeTemplate(folder);
        assertTrue(Files.readString(folder.resolve("settings.csv")).contains("version,2"));
        assertEquals(
                List.of("date,hours,every", "2027-09-06,\"09:00-12:30, 14:00-17:00\",5", "2027-09-07,09:00-12:30,5"),
                Files.readAllLines(folder.resolve("slots.csv")));
        assertTrue(Files.readString(folder.resolve("lectures.csv")).startsWith("title,speakers,minutes,track,type,"));
    }

    @Test
    void aListTooLongForOneCellGoesOnInTheNext() throws Exception {
        List<String> people =
                IntStream.range(0, 8000).mapToObj(n -> "person " + n).toList();
        Seminar.Builder seminar = Seminar.builder().lecture("k", talk -> talk.lecturers(people));
        people.forEach(seminar::lecturers);
        assertComesBack(seminar.build(), "s.xlsx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.json", "s.xlsx", "s"})
    void theTemplateComesBackAndHasNoObstacle(String name) throws Exception {
        assertEquals(List.of(), Lectern.obstacles(assertComesBack(Template.seminar("conference"), name)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
    void theDefaultLocaleAndTimeZonePlayNoPart(String language) throws Exception {
        Locale locale = Locale.getDefault();
        TimeZone zone = TimeZone.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag(language));
            TimeZone.setDefault(TimeZone.getTimeZone("America/Santiago"));
            for (String name : List.of("s.JSON", "s.XLSX", "s")) {
                assertComesBack(Template.seminar("conference"), name);
            }
        } finally {
            Locale.setDefault(locale);
            TimeZone.setDefault(zone);
        }
    }

    @Test
    void noTextInAFolderStartsAFormula() throws Exception {
        SeminarFiles.write(Seminar.builder().rooms("=cmd()", "+1", "-x", "@y").build(), folder);
        List<String> lines = Files.readAllLines(folder.resolve("rooms.csv"));
        assertEquals(5, lines.size());
        assertFalse(lines.stream().anyMatch(line -> line.matches("\"?[-=+@].*")), lines.toString());
    }

    private Seminar assertComesBack(Seminar seminar, String name) throws Exception {
        SeminarFiles.write(seminar, folder.resolve(name));
        Seminar back = Seminars.read(folder.resolve(name));
        Seminars.assertSameMeaning(seminar, back);
        return back;
    }

    private static Seminar.Builder sized(int lectures, int lecturers, int rooms, int slots) {
        Seminar.Builder seminar = Seminar.builder();
        IntStream.range(0, lectures).forEach(n -> seminar.lecture("k" + n, talk -> talk.lecturers("p0")));
        IntStream.range(0, lecturers).forEach(n -> seminar.lecturers("p" + n));
        IntStream.range(0, rooms).forEach(n -> seminar.rooms("r" + n));
        IntStream.range(0, slots).forEach(n -> seminar.slots("t" + n));
        return seminar;
    }
}
