package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.lectern.cli.Ran.lectern;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lectern.Solvers;
import org.lectern.solver.Solver;

class SolversCommandTest {
    static Stream<String> builtIn() {
        return Solvers.installed().all().stream().map(Solver::name);
    }

    @ParameterizedTest
    @MethodSource("builtIn")
    void everyBuiltInSolverConforms(String name) {
        lectern("solvers", "--verify", name, "--out", "target/conformance")
                .exits(0)
                .prints("ok    schedules", "ok    bounds", "Solver " + name + " passes.");
    }

    @Test
    void theListGivesOriginFeaturesAndOptionsWithinEightyColumns() {
        Ran ran = lectern("solvers").exits(0).prints("auto", "origin    built in", "co-presenters", "network-simplex");

        assertTrue(ran.out().lines().allMatch(line -> line.length() <= 80), ran::out);
    }

    @Test
    void mistakesInTheArgumentsAreRefused(@TempDir Path folder) {
        lectern("solvers", "--verify", "exakt").refuses("Did you mean \"exact\"?");
        lectern("solvers", "--verify", "flow", "--option", "colour=red").refuses("has no option \"colour\"");
        lectern("solvers", "--seed", 2).refuses("need --verify");
        lectern("solvers", "--plugin", folder.resolve("gone.jar")).refuses("gone.jar: there is no such file");
    }
}
