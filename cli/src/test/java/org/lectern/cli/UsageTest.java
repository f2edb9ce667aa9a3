package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.cli.Ran.lectern;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.Command;

class UsageTest {
    @Test
    void everyCommandHasHelpWithExamplesThatFitsATerminal() {
        for (Class<?> command : Commands.neededFor(List.of())) {
            String name = command.getAnnotation(Command.class).name();
            lectern("--help").exits(0).prints("  " + name + " ");
            Ran help = lectern(name, "--help").exits(0).prints("Examples:", "  lectern " + name + " ");
            help.out().lines().forEach(line -> assertTrue(line.length() <= 80, line));
        }
    }

    @Test
    void noCommandIsBadUsageAndShowsTheHelp() {
        lectern().refuses("Commands:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            slove a.json                  | Did you mean "solve"?
            solve a.json --timelimit 3    | Did you mean --time-limit?
            solve a.json --otu=x.html     | Did you mean --out?
            solve a.json -json            | Did you mean --json?
            solve my seminar.json         | "seminar.json" is one argument too many
            solve                         | SEMINAR
            solve a.json --time-limit -1  | seconds, such as 60
            solve a.json --time-limit NaN | seconds, such as 60
            solve a.json --gap 5          | such as 1%
            solve a.json --threads 0      | from 1 to
            solve a.json --seed x         | a whole number
            solve a.json --move-cost x    | a number
            solve a.json --move-cost 2    | --previous
            check a.json --encoding utf-9 | no encoding "utf-9"
            check a.json --dates ymd      | dmy or mdy
            check missing.json            | missing.json
            """)
    void misuseIsRefusedWithTheRemedy(String command, String remedy) {
        lectern((Object[]) command.split(" ")).refuses(remedy);
    }
}
