package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.cli.Ran.lectern;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.cli.plugin.Plugins;
import org.lectern.conformance.Enumeration;
import org.lectern.generate.Families;
import unruly.Unruly;

class CompareCommandTest {
    @TempDir
    Path folder;

    private Path plugin;
    private Path out;

    @BeforeEach
    void makeThePlugin() throws IOException {
        plugin = folder.resolve("plugin");
        out = folder.resolve("study");
        Files.createDirectories(plugin.resolve(Plugins.SERVICES).getParent());
        Files.writeString(plugin.resolve(Plugins.SERVICES), Unruly.class.getName());
        try (InputStream code = Unruly.class.getResourceAsStream("Unruly.class")) {
            Files.copy(code, Files.createDirectory(plugin.resolve("unruly")).resolve("Unruly.class"));
        }
    }

    @Test
    void whateverASolverDoesToItsProcessIsJustARow() throws IOException {
        long least =
                Enumeration.of(Families.generate("axial", 3, 1)).leastCost().orElseThrow();
        String solvers = "unruly,unruly:act=crash,unruly:act=throw,unruly:act=lie,unruly:act=hoard";
        Object[] command = {"--generate", "axial:3:1", "--solvers", solvers, "--memory", "200m"};
        Ran ran = compare(command)
                .exits(0)
                .prints("1. unruly ", "last words", "no luck")
                .tells("[5/5]");
        assertTrue(ran.out().startsWith("CONTRADICTION: unruly:act=lie on axial-3-1"), ran.out());
        assertEquals(
                List.of(
                        "axial-3-1,unruly,1,optimal," + least + "," + least,
                        "axial-3-1,unruly:act=crash,1,crashed," + least + ",",
                        "axial-3-1,unruly:act=throw,1,fault," + least + ",",
                        "axial-3-1,unruly:act=lie,1,unknown,," + (least + 1),
                        "axial-3-1,unruly:act=hoard,1,out-of-memory," + least + ","),
                rows());

        String before = Files.readString(out.resolve("results.csv"));
        compare(command).exits(0).tells("5 of 5 runs were done before");
        assertEquals(before, Files.readString(out.resolve("results.csv")));
        compare("--generate", "axial:3:1", "--solvers", solvers).refuses("memory 200, not 4096");
    }

    @Test
    void aPluginRunsBesideABuiltInSolver() throws IOException {
        long least =
                Enumeration.of(Families.generate("axial", 3, 1)).leastCost().orElseThrow();
        compare("--generate", "axial:3:1", "--solvers", "unruly+exact").exits(0);
        assertEquals(List.of("axial-3-1,unruly+exact,1,optimal," + least + "," + least), rows());
    }

    @Test
    void thePapersTableIsMeasuredAgainstTheLinearBound() {
        lectern("table1", "--generate", "paper:8:2", "--each")
                .exits(0)
                .prints("LP bound")
                .prints("paper-8-2")
                .prints("2/2");
    }

    @Test
    void shardsOfAFolderAreMergedOnceAllAreThere() throws IOException {
        Path seminars = Files.createDirectory(folder.resolve("seminars"));
        lectern("generate", "conference", 40, "--out", seminars.resolve("big.json"))
                .exits(0);
        Files.writeString(seminars.resolve("notes.txt"), "no seminar");
        compare(seminars, "--solvers", "unruly", "--seed", 7, "--repeats", 2, "--shard", "2/2")
                .exits(0);
        lectern("compare", "--merge", out).refuses("Missing from the 2 shards: 1.");
        compare(seminars, "--solvers", "unruly", "--seed", 7, "--repeats", 2, "--shard", "1/2")
                .exits(0);
        lectern("compare", "--merge", out).exits(0).prints("0/2");
        assertEquals(List.of("big,unruly,7,declined,,", "big,unruly,8,declined,,"), rows());
    }

    @Test
    void aMistakeIsRefusedBeforeAnyRun() throws IOException {
        compare("--solvers", "unruly").refuses("needs seminars");
        compare("--generate", "paper:8:1").refuses("needs --solvers");
        compare("--generate", "paper:8", "--solvers", "unruly").refuses("FAMILY:SIZES:COUNT");
        compare("--generate", "paper:9-8:1", "--solvers", "unruly").refuses("SIZES are");
        compare("--generate", "paper:8:0", "--solvers", "unruly").refuses("COUNT is");
        compare("--generate", "paper:8:1:away=2", "--solvers", "unruly").refuses("from 0 to 1");
        compare("--generate", "paper:8:1", "--solvers", "unrule").refuses("Did you mean \"unruly\"?");
        compare("--generate", "paper:8:1", "--solvers", "unruly:atc=lie").refuses("Did you mean \"act\"?");
        compare("--generate", "paper:8:1", "--solvers", "unruly:act=li").refuses("Did you mean \"lie\"?");
        compare("--generate", "paper:8:1", "--solvers", "unruly", "--shard", "0/4")
                .refuses("from 1 to N");
        compare("--generate", "paper:8:1", "--solvers", "unruly", "--memory", "4")
                .refuses("512m or 8g");
        compare(Files.writeString(folder.resolve("cut.json"), "{"), "--solvers", "unruly")
                .refuses("cut.json");
        compare(plugin, "--solvers", "unruly").refuses("holds no seminar");
        lectern("compare", "--merge", folder, "--seed", 2).refuses("not --seed");
        assertFalse(Files.exists(out));
    }

    @Test
    void aProofThatRestsOnTheReadersGridIsWithdrawn() throws IOException {
        Path event = Files.createDirectory(folder.resolve("event"));
        Files.writeString(event.resolve("slots.csv"), "date,hours,every\n2027-09-06,09:00-12:00,60\n");
        Files.writeString(event.resolve("rooms.csv"), "name\nHall\n");
        Files.writeString(
                event.resolve("lectures.csv"), "title,speakers,minutes,available\nKites,Ann,90,10:15-12:00\n");
        compare(event, "--solvers", "auto").exits(0);
        assertEquals(List.of("event,auto,1,unknown,,"), rows());
        assertTrue(Files.readString(out.resolve("results.csv")).contains("nothing is proved"));
        lectern("check", event).prints("It does not fit the grid", "nothing is proved");
    }

    private Ran compare(Object... args) {
        return lectern(Stream.concat(Stream.of("compare", "--plugin", plugin, "--out", out), Stream.of(args))
                .toArray());
    }

    /** Returns the rows up to their bounds. */
    private List<String> rows() throws IOException {
        return Files.readAllLines(out.resolve("results.csv")).stream()
                .skip(1)
                .map(row -> String.join(",", List.of(row.split(",", -1)).subList(0, 6)))
                .toList();
    }
}
