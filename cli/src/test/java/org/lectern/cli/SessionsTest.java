package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFile;
import org.lectern.io.ScheduleFiles;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.io.event.Chair;
import org.lectern.io.event.EventData;
import org.lectern.io.session.Sessions;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

class SessionsTest {
    private static final Path EXAMPLE = Path.of("..", "examples", "papers.csv");

    @TempDir
    Path folder;

    @Test
    void theExamplesPapersFindTheirThemesAndAWithdrawalKeepsTitlesAndChairs() throws Exception {
        String hours = "2027-07-05..2027-07-06 09:00-10:00,10:30-11:30";
        Object[] flags = {"--hours", hours, "--chairs", EXAMPLE.resolveSibling("chairs.csv")};
        List<Session> first = solve(EXAMPLE, "1.json", flags);
        assertEquals(
                Set.of(
                        "Citizen Science",
                        "Drought",
                        "Fish Migration",
                        "Flood Forecasting",
                        "Microplastics",
                        "Wetland Restoration"),
                first.stream()
                        .map(session -> session.title().replaceFirst(" and .*", ""))
                        .collect(Collectors.toSet()));
        String opener = read("1.json").lectures().stream()
                .filter(paper -> paper.block().equals(first.get(0).block()))
                .findFirst()
                .orElseThrow()
                .id();
        Path fewer = Files.write(
                folder.resolve("fewer.csv"),
                Files.readAllLines(EXAMPLE).stream()
                        .filter(line -> !line.startsWith(opener))
                        .toList());

        run(
                        fewer,
                        "2.json",
                        Stream.concat(Stream.of(flags), Stream.of("--previous", folder.resolve("1.json")))
                                .toArray())
                .prints("No lecture moved", "starts late", "To close the hole");

        assertEquals(first, read("2.json").sessions());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Schutz der Moore im Norden|Wie die Moore wachsen|Lachse und ihre Wanderung|Ein Zaun für die Lachse|Moore|Lachse",
                "Болота на севере|Как растут болота|Лосось и его миграция|Защита для лосося|Болота|Лосось"
            })
    void titlesAloneWillDoInGermanAndRussian(String a, String b, String c, String d, String one, String other)
            throws Exception {
        Path papers = Files.write(folder.resolve("p.csv"), List.of("title", a, c, b, d));

        run(papers, "1.json", "--hours", "2027-07-05 09:00-09:30").tells("no abstract for 4 papers");

        List<String> titles =
                read("1.json").sessions().stream().map(Session::title).toList();
        assertEquals(2, titles.size());
        assertTrue(titles.stream().anyMatch(title -> title.startsWith(one)), titles::toString);
        assertTrue(titles.stream().anyMatch(title -> title.startsWith(other.substring(0, 4))), titles::toString);
    }

    @Test
    void theOrganisersThemesWin() throws Exception {
        Path papers = Files.writeString(
                folder.resolve("p.csv"),
                "title,theme\nSalmon runs,Mine\nSalmon counts,Yours\nPeat loss,Mine\nPeat gain,\n");

        solve(papers, "1.json", "--hours", "2027-07-05 09:00-09:30");

        ScheduleFile file = read("1.json");
        String mine = file.sessions().stream()
                .filter(session -> session.title().equals("Mine"))
                .findFirst()
                .orElseThrow()
                .room();
        assertEquals(
                Set.of("Salmon runs", "Peat loss"),
                file.schedule().placements().stream()
                        .filter(at -> at.room().equals(mine))
                        .map(Placement::lecture)
                        .collect(Collectors.toSet()));
    }

    /** Every way to chair three sessions in two blocks is tried, and the flow must leave no more without one. */
    @Test
    void theFlowChairsAsManySessionsAsEnumerationDoes() {
        Random random = new Random(1);
        for (int round = 0; round < 40; round++) {
            List<Chair> chairs = new ArrayList<>();
            for (String name : List.of("Ann", "Bo", "Cy")) {
                List<String> away = Stream.of("early", "late")
                        .filter(slot -> random.nextInt(3) == 0)
                        .toList();
                chairs.add(new Chair(name, away, Optional.of(random.nextInt(3)), List.of(), Optional.empty()));
            }
            Seminar.Builder seminar = Seminar.builder()
                    .slot("early", slot -> slot.block("early"))
                    .slot("late", slot -> slot.block("late"))
                    .rooms("A", "B")
                    .lecturers("Ann", "Dag", "Eli")
                    .details(EventData.NONE.withChairs(chairs).into(Map.of()));
            List<Placement> papers = List.of(
                    new Placement("1", "Ann", "A", "early"),
                    new Placement("2", "Dag", "B", "early"),
                    new Placement("3", "Eli", "A", "late"));
            papers.forEach(at -> seminar.lecture(at.lecture(), paper -> paper.lecturers(at.lecturer())));
            List<Session> titled = papers.stream()
                    .map(at -> new Session(at.slot(), at.room(), at.lecture(), ""))
                    .toList();
            List<String> notes = new ArrayList<>();

            List<String> chosen = Sessions.complete(
                            Timetable.of(seminar.build(), Schedule.of(papers)).withSessions(titled), notes::add)
                    .sessions()
                    .stream()
                    .map(Session::chair)
                    .toList();

            List<String> names = List.of("", "Ann", "Bo", "Cy");
            int fewest = IntStream.range(0, 64)
                    .mapToObj(n -> List.of(names.get(n % 4), names.get(n / 4 % 4), names.get(n / 16)))
                    .filter(all -> isAllowed(all, chairs))
                    .mapToInt(all -> Collections.frequency(all, ""))
                    .min()
                    .orElseThrow();
            assertTrue(isAllowed(chosen, chairs), chosen + " of " + chairs);
            assertEquals(fewest, Collections.frequency(chosen, ""));
            assertEquals(fewest, notes.size());
        }
    }

    private static boolean isAllowed(List<String> chosen, List<Chair> chairs) {
        return !chosen.get(1).equals("Ann")
                && (chosen.get(0).isEmpty() || !chosen.get(0).equals(chosen.get(1)))
                && chairs.stream()
                        .allMatch(chair -> Collections.frequency(chosen, chair.name())
                                        <= chair.maxSessions().orElseThrow()
                                && IntStream.range(0, 3)
                                        .noneMatch(n -> chosen.get(n).equals(chair.name())
                                                && chair.unavailable().contains(n < 2 ? "early" : "late")));
    }

    private List<Session> solve(Path papers, String out, Object... flags) throws BadInputException {
        run(papers, out, flags);
        return read(out).sessions();
    }

    private Ran run(Path papers, String out, Object... flags) {
        Stream<Object> usual = Stream.of(
                "solve",
                papers,
                "--sessions",
                "--rooms",
                2,
                "--minutes",
                15,
                "--out",
                folder.resolve(out),
                "--solver",
                "anneal",
                "--option",
                "moves=300000",
                "--threads",
                1);
        return Ran.lectern(Stream.concat(usual, Stream.of(flags)).toArray()).exits(0);
    }

    private ScheduleFile read(String name) throws BadInputException {
        return ScheduleFiles.read(folder.resolve(name), Seminar.builder().build(), ReadOptions.defaults());
    }
}
