package org.lectern.study.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.study.results.Runs.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.study.results.Study.Versioned;

class StudyFolderTest {
    private final Study study = Runs.raceStudy();
    private final List<Measurement> race = Runs.race(study);

    @TempDir
    Path folder;

    @Test
    void theResultsHaveARowForEachRun() throws Exception {
        fill(folder, study, Shard.WHOLE, race);
        List<String> rows = Files.readAllLines(folder.resolve("results.csv"));
        String machine = Runs.MACHINE.id();
        assertEquals(7, rows.size());
        assertEquals(
                "a,slow,1,optimal,100,100,0,2,6,8,3.4,51.5,true," + machine + ",traces/1-a-slow-1.csv,", rows.get(1));
        assertEquals(
                "b,slow,1,feasible,50,30,0.4,5,5,10.2,6,53.5,false," + machine + ",traces/3-b-slow-1.csv,",
                rows.get(3));
        assertEquals("time,cost,bound\n1,100,\n2,100,100\n", read("traces/2-a-quick-1.csv"));
        assertTrue(read("summary.tex").contains("1. quick & 2/3 & 3/3 & 0\\% & 2.00 & 1.13 & 56.5 \\\\"));
    }

    @Test
    void costsAreSetAgainstTheBestKnown() throws Exception {
        Path out = folder.resolve("out");
        Path file = Files.writeString(
                folder.resolve("known.tsv"), "file\trecord\nsets/a.ctt\t90\nb\t45\nx/c.json\t1\ny/c.json\t2\n");
        fill(out, study, Shard.WHOLE, race);
        try (StudyFolder again = StudyFolder.open(out, study, Shard.WHOLE)) {
            String text = String.join(
                            "\n",
                            again.report(BestKnown.read(file, ReadOptions.defaults()))
                                    .toText())
                    .replaceAll(" +", " ");
            assertTrue(
                    text.endsWith(
                            "a 90 100 (+10) 100 (+10)\nb 45 50 (+5) 40 (-5)\nMean 67.5 75.0 70.0\nAs good or better 0/2 1/2"),
                    text);
            assertTrue(text.contains("no single row for c."), text);
            assertTrue(text.contains("as little as the best known 90"), text);
        }
        for (String report : List.of("index.html", "summary.md", "summary.tex")) {
            assertTrue(read("out/" + report).contains("40 (-5)"), report);
        }
        assertRefused(
                () -> BestKnown.read(Files.writeString(file, "instance,cost\na,low\n"), ReadOptions.defaults()),
                "B2: \"low\" is not a cost");
    }

    @Test
    void aStudyThatWasResumedEndsLikeOneThatWasNot() throws Exception {
        fill(folder.resolve("once"), study, Shard.WHOLE, race);
        fill(folder.resolve("twice"), study, Shard.WHOLE, race.subList(0, 3));
        assertTrue(read("twice/index.html").contains("Unfinished: 3 of 6 runs"));
        try (StudyFolder resumed = StudyFolder.open(folder.resolve("twice"), study, Shard.WHOLE)) {
            assertEquals(race.subList(3, 6).stream().map(Measurement::trial).toList(), resumed.pending());
        }
        fill(folder.resolve("twice"), study, Shard.WHOLE, race);
        assertSameReports("once", "twice");
    }

    @Test
    void mergedShardsEndLikeAWholeStudy() throws Exception {
        fill(folder.resolve("whole"), study, Shard.WHOLE, race);
        for (int index = 1; index <= 4; index++) {
            fillShard(study, new Shard(index, 4), race);
        }
        Merge.into(folder.resolve("parts"), List.of(folder.resolve("parts")), BestKnown.NONE);
        assertSameReports("whole", "parts");
    }

    @Test
    void aMergeNamesMissingAndUnfinishedShardsAndWritesNothing() throws Exception {
        fillShard(study, new Shard(2, 3), race.subList(0, 3));
        assertRefused(this::merge, "shard 2/3 is unfinished, with 1 of 2 runs", "Missing from the 3 shards: 1,3.");
        assertFalse(Files.exists(folder.resolve("parts/results.csv")));
    }

    @Test
    void shardsOfDifferentStudiesAreNotMerged() throws Exception {
        fillShard(study, new Shard(1, 2), race);
        fillShard(withTerms(new Study.RunLimits(10, 0, 4, 512)), new Shard(2, 2), race);
        assertRefused(this::merge, "threads 4, not 2");
    }

    @Test
    void otherSettingsAndChangedSolversAreRefused() throws Exception {
        fill(folder, study, Shard.WHOLE, race);
        assertRefused(() -> open(withTerms(new Study.RunLimits(20, 0, 2, 512))), "time-limit 10, not 20");
        List<Versioned> rebuilt = List.of(study.solvers().get(0), new Versioned("quick", "other"));
        assertRefused(
                () -> open(new Study(study.lectern(), study.terms(), study.instances(), rebuilt, study.seeds())),
                "another version of solver quick");
    }

    @Test
    void aFolderInUseOrWithSomeoneElsesFilesIsRefused() throws Exception {
        Files.writeString(folder.resolve("index.html"), "mine");
        assertRefused(() -> open(study), "index.html", "would be overwritten");
        Files.delete(folder.resolve("index.html"));
        try (StudyFolder first = StudyFolder.open(folder, study, Shard.WHOLE)) {
            assertEquals(6, first.pending().size());
            assertRefused(() -> open(study), "another compare is at work");
        }
    }

    @Test
    void aResultThatWasEditedIsRefusedWithItsLine() throws Exception {
        fill(folder, study, Shard.WHOLE, race);
        String rows = read("results.csv");
        Files.writeString(folder.resolve("results.csv"), rows.replace("feasible,50,30", "feasible,45,30"));
        assertRefused(() -> open(study), "results.csv: line 4", "traces/3-b-slow-1.csv");
        Files.writeString(folder.resolve("results.csv"), rows.substring(0, rows.length() - 40));
        assertRefused(() -> open(study), "results.csv", "cut off");
    }

    @Test
    void namesStayTextAndAContradictionComesFirst() throws Exception {
        Study odd = Runs.study(List.of("=1+1 <b>"), List.of("a_b&c", "<i>|x"), 0);
        List<Measurement> runs =
                List.of(run(odd, 1, RunStatus.OPTIMAL, 1, "1 0 0"), run(odd, 2, RunStatus.FEASIBLE, 1, "0 -1 -"));
        fill(folder, odd, Shard.WHOLE, runs);
        String page = read("index.html");
        assertFalse(page.contains("<i>") || page.contains("1 <b>") || page.contains("NaN"));
        assertTrue(page.indexOf("contradict each other") > 0 && page.indexOf("contradict") < page.indexOf("Ranking"));
        assertTrue(read("results.csv").contains("\n'=1+1 <b>,"));
        assertTrue(read("summary.tex").contains("a\\_b\\&c &"));
        assertTrue(read("summary.md").startsWith("**CONTRADICTION"));
        try (StudyFolder again = StudyFolder.open(folder, odd, Shard.WHOLE);
                Stream<Path> files = Files.list(folder.resolve("figures"))) {
            assertEquals(List.of(), again.pending());
            List<Path> figures = files.toList();
            assertEquals(4, figures.size());
            for (Path figure : figures) {
                var svg = DocumentBuilderFactory.newDefaultInstance()
                        .newDocumentBuilder()
                        .parse(figure.toFile());
                assertEquals("svg", svg.getDocumentElement().getTagName());
            }
        }
    }

    private void merge() throws Exception {
        Merge.into(folder.resolve("parts"), List.of(folder.resolve("parts")), BestKnown.NONE);
    }

    private void open(Study wanted) throws Exception {
        StudyFolder.open(folder, wanted, Shard.WHOLE).close();
    }

    private Study withTerms(Study.RunLimits terms) {
        return new Study(study.lectern(), terms, study.instances(), study.solvers(), study.seeds());
    }

    private void fillShard(Study of, Shard shard, List<Measurement> runs) throws Exception {
        fill(folder.resolve("parts").resolve(shard.folderName()), of, shard, runs);
    }

    private static void fill(Path place, Study of, Shard shard, List<Measurement> runs) throws Exception {
        try (StudyFolder open = StudyFolder.open(place, of, shard)) {
            for (Measurement run : runs) {
                if (open.pending().contains(run.trial())) {
                    open.record(run, Runs.MACHINE);
                }
            }
            open.report(BestKnown.NONE);
        }
    }

    private void assertSameReports(String one, String other) throws IOException {
        for (String file : List.of("/results.csv", "/index.html", "/summary.tex", "/summary.md", "/machines.csv")) {
            assertEquals(read(one + file), read(other + file));
        }
    }

    private String read(String file) throws IOException {
        return Files.readString(folder.resolve(file));
    }

    private static void assertRefused(Executable action, String... parts) {
        String message = assertThrows(BadInputException.class, action).getMessage();
        for (String part : parts) {
            assertTrue(message.contains(part), message);
        }
    }
}
