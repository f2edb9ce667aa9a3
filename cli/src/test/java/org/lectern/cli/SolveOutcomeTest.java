package org.lectern.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.Fault;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.cli.command.Outputs;
import org.lectern.cli.command.SolveOutcome;
import org.lectern.cli.terminal.Screen;
import org.lectern.io.Timetable;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import picocli.CommandLine;

class SolveOutcomeTest {
    @TempDir
    Path folder;

    private final Screen screen = new Screen(false);

    private Ran end(Result.Builder facts, Path... outputs) {
        Result result = facts.schedule(Schedule.of(List.of()), BigDecimal.ZERO).feasible();
        SolveOutcome ending = new SolveOutcome(screen.main, result);
        String[] flags = Stream.of(outputs).map(file -> "--out=" + file).toArray(String[]::new);
        ending.write(
                Timetable.of(Seminar.builder().build(), result), CommandLine.populateCommand(new Outputs(), flags));
        return screen.ended(ending.report());
    }

    private static Result.Builder withFault(String solver, Fault.Kind kind) {
        Optional<Throwable> cause = Optional.of(new IllegalStateException());
        return Result.builder(solver).faults(List.of(new Fault(solver, kind, solver + " went wrong.", cause)));
    }

    @Test
    void aFaultExitsWithSeventyWithoutATraceAndTheScheduleIsStillWritten() {
        Path output = folder.resolve("s.json");
        Ran ran = end(withFault("flow", Fault.Kind.THREW), output).exits(70).tells("flow went wrong.", "-v");
        assertFalse(ran.err().contains("\tat "));
        assertTrue(Files.exists(output));
    }

    @Test
    void verboseShowsTheTrace() {
        screen.main.verbose = true;
        end(withFault("flow", Fault.Kind.THREW)).tells("\tat org.lectern.cli.SolveOutcomeTest");
    }

    @Test
    void runningLateIsAWarningForABuiltInSolverAlone() {
        end(withFault("flow", Fault.Kind.OVERRAN)).exits(0).tells("warning: flow went wrong.");
        end(withFault("stranger", Fault.Kind.OVERRAN)).exits(70);
    }

    @Test
    void runningOutOfMemoryEndsWithAdviceAndTheSchedule() {
        Path output = folder.resolve("s.json");
        end(Result.builder("exact").ended(Duration.ZERO, Stop.OUT_OF_MEMORY), output)
                .exits(0)
                .tells("JAVA_OPTS=-Xmx");
        assertTrue(Files.exists(output));
    }

    @Test
    void anOutputThatFailsAfterTheSearchDoesNotCostTheOthers() {
        Path output = folder.resolve("s.json");
        end(Result.builder("exact"), folder.resolve("gone/s.html"), output).refuses("s.html");
        assertTrue(Files.exists(output));
    }
}
