package org.lectern.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.lectern.cli.Ran.lectern;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class FlowCommandTest {
    private static final String NETWORK = """
            c Перевозка через склад
            p min 3 4
            n 1 5
            n 3 -5
            a 1 2 0 3 1
            a 2 3 0 -1 1
            a 1 3 1 9 4
            a 1 3 0 9 7
            """;
    private static final List<String> ANSWER =
            List.of("s 14", "f 1 2 3", "f 2 3 3", "f 1 3 2", "f 1 3 0", "c seconds \\d+\\.\\d{6}");

    @TempDir
    Path folder;

    private Path file(String text, Charset charset) throws IOException {
        return Files.writeString(folder.resolve("net.min"), text, charset);
    }

    /** A slash stands for a line break. */
    private Path file(String lines) throws IOException {
        return file(lines.replace('/', '\n'), UTF_8);
    }

    private static void assertAnswer(Ran ran) {
        assertLinesMatch(ANSWER, ran.exits(0).out().lines().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"network-simplex", "ssp"})
    void printsTheCostEveryArcsFlowAndTheTime(String algorithm) throws IOException {
        assertAnswer(lectern("flow", file(NETWORK), "--algorithm", algorithm, "--repeat", 2));
    }

    @Test
    void readsAFileHoweverItWasSaved() throws IOException {
        assertAnswer(lectern("flow", file(NETWORK, UTF_16)));
        assertAnswer(lectern("flow", file("\uFEFF" + NETWORK.replace("\n", "\r\n"), UTF_16LE)));
        assertAnswer(lectern("flow", file(NETWORK, Charset.forName("windows-1251"))));
        assertAnswer(lectern("flow", file("\uFEFF" + NETWORK.replace("\n", "\r").strip())));
        assertAnswer(lectern("flow", file(NETWORK.replace(" ", "\t\u00A0").replace("\n", " \n\n "))));
        assertAnswer(lectern("flow", file(NETWORK.replace("n 1 5", "N 1 5.0").replace("-5", "\u22125e0"))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            p min 2 1/n 1 2/n 2 -2/a 1 2 0 1 1 | infeasible: more must leave node 1 than
            p min 2 1/n 1 2/n 2 -3/a 1 2 0 9 1 | infeasible: its supplies sum to -1
            p min 2 2/a 1 2 0 -1 1/a 2 1 0 -1 -2 | unbounded: arcs without a limit form a cycle
            """)
    void saysWhyThereIsNoAnswer(String lines, String cause) throws IOException {
        lectern("flow", file(lines)).exits(3).tells(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c nothing | there is no problem line
            a 1 2 0 1 1 | line 1: a DIMACS network starts with
            p max 2 1 | line 1: the problem is "max"
            p min 2 | line 1: this line has too few values
            p min -2 0 | line 1: the number of nodes cannot be negative
            p min 2000000000 0 | line 1: this is past the limit of 5,000,000 nodes
            p min 2 0/p min 2 0 | line 2: the file already has its problem line
            p min 2 2/a 1 2 0 1 1 | line 1: the number of arcs is given as 2, but the file has 1
            p min 2 1//a 1 3 0 1 1 | line 3: there is no node 3
            p min 2 1/a 1 2 0 1 1 1 | line 2: this line has too many values
            p min 2 1/a 1 2 2 1 1 | line 2: the capacity 1 is below the lower bound 2
            p min 2 1/a 1 2 0 1 1.5 | line 2: the cost "1.5" is not a whole number
            p min 2 1/a 1 2 0 1.000 1 | line 2: the capacity "1.000" is not a whole number
            p min 2 1/a 1 2 0 1e999999999 1 | line 2: the capacity "1e999999999" would overflow
            p min 2 0/n 1 9223372036854775808 | line 2: the supply "9223372036854775808" would overflow
            p min 2 0/n 1 1/n 1 -1 | line 3: node 1 already has a supply
            p min 2 0/x | line 2: a line starts with c, p, n or a
            p min 1 1/a 1 1 0 4611686018427387904 -4 | the least total cost, -18446744073709551616, would overflow
            """)
    void refusesABadFileWithThePlaceAndTheCause(String lines, String message) throws IOException {
        lectern("flow", file(lines)).refuses("net.min: " + message);
    }

    @Test
    void reportsAllMistakesInOneGo() throws IOException {
        lectern("flow", file("p min 2 2\r\na 0 2 0 1 1\r\na 1 2 0 x 1\r\n")).refuses("line 2", "line 3");
    }

    @Test
    void refusesBadArguments() throws IOException {
        lectern("flow", file(NETWORK), "--algorithm", "spp").refuses("Did you mean \"ssp\"?");
        lectern("flow", file(NETWORK), "--repeat", 0).refuses("--repeat takes 1 or more");
        lectern("flow", folder.resolve("none.min")).refuses("none.min");
    }
}
