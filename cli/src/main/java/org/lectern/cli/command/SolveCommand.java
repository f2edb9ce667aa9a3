package org.lectern.cli.command;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.Lectern;
import org.lectern.Request;
import org.lectern.Result;
import org.lectern.Solvers;
import org.lectern.Why;
import org.lectern.cli.failure.Refusal;
import org.lectern.cli.option.InputOptions;
import org.lectern.cli.option.LimitOptions;
import org.lectern.cli.option.PluginOptions;
import org.lectern.cli.terminal.ProgressDisplay;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.io.ScheduleFile;
import org.lectern.io.Timetable;
import org.lectern.io.TimetableFiles;
import org.lectern.io.session.Sessions;
import org.lectern.model.Seminar;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Reads a seminar, solves it, and prints and writes the timetable. */
@Command(
        name = "solve",
        description = {
            "Find the best schedule, and print it as a timetable.",
            "Ctrl-C stops the search, and keeps the best schedule so far."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lectern solve talks.csv --hours \"2027-07-05 09:00-17:00\" --rooms 2",
            "  lectern solve my.xlsx --out schedule.html --out schedule.json",
            "  lectern solve my.xlsx --time-limit 300 --gap 1%%",
            "  lectern solve my.xlsx --partial",
            "  lectern solve my.xlsx --previous schedule.json --out revised.html",
            "  lectern solve my.xlsx --why keynote=mon-1"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SolveCommand implements Callable<Integer> {
    @ParentCommand
    private Invocation invocation;

    @Parameters(
            paramLabel = "SEMINAR",
            description = "A list of talks, a workbook, a folder of CSV files, a JSON file or a programme.")
    private Path seminarFile;

    @Mixin
    private Outputs outputs;

    @Option(names = "--json", description = "Print the schedule as JSON, in place of the timetable.")
    private boolean json;

    @Option(names = "--partial", description = "Where not all lectures fit, place as many as possible.")
    private boolean partial;

    @Option(
            names = "--previous",
            paramLabel = "SCHEDULE",
            description = "Re-plan from this schedule: the fewest moves, then the least cost.")
    private @Nullable Path previous;

    @Option(
            names = "--move-cost",
            paramLabel = "COST",
            description = "With --previous, trade moves against cost at this price for each.")
    private @Nullable BigDecimal moveCost;

    @Option(
            names = "--why",
            paramLabel = "LECTURE=ID",
            description = "Say what it would take to give the lecture that slot, room or lecturer."
                    + " Where an id is used twice, write room:ID, slot:ID or lecturer:ID.")
    private @Nullable String why;

    @Mixin
    private LimitOptions limits;

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            description = "Use this solver (default: auto). 'lectern solvers' lists them.")
    private String solver = "auto";

    @Option(names = "--option", paramLabel = "NAME=VALUE", description = "Set an option of the solver. May repeat.")
    private List<String> options = new ArrayList<>();

    @Mixin
    private PluginOptions plugins;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws BadInputException, IOException {
        if (moveCost != null && previous == null) {
            throw new Refusal("--move-cost prices the moves from an earlier schedule. Name that with --previous.");
        }
        Terminal terminal = invocation.terminal();
        try (ProgressDisplay progress = ProgressDisplay.start(terminal, "Reading " + seminarFile)) {
            Inputs read = Inputs.read(seminarFile, previous, input.forSeminar(terminal));
            Seminar seminar = read.file().seminar();
            if (seminar.lectures().isEmpty()) {
                terminal.tell("warning: No lecture was found in " + seminarFile + ", so the schedule is empty.");
            }
            outputs.keep(seminarFile, "the seminar");
            outputs.keep(previous, "the previous schedule");
            outputs.check(seminar, terminal);
            WhyQuestion pin = why == null ? null : WhyQuestion.parse(why, seminar);
            ScheduleFile earlier = read.schedule().orElse(null);
            Request request = request(seminar, earlier).onProgress(progress::improved);

            request.cancellation(invocation.interruption().catchSignals());
            progress.solving(limits.timeLimit());
            Why answer = pin == null ? null : request.why(pin.lecture(), pin.axis(), pin.id());
            Result solved = answer == null ? request.solve() : answer.base();
            Optional<String> doubt = read.file()
                    .rounding()
                    .flatMap(rounding -> solved instanceof Result.Infeasible infeasible
                            ? Optional.of(infeasible.conflict().message() + " " + rounding)
                            : Optional.empty());
            Result result = doubt.isPresent() ? unproved(solved) : solved;

            progress.doing("Writing the schedule");
            Timetable found = Timetable.of(seminar, result);
            Timetable plain = Sessions.complete(
                    earlier == null ? found : found.since(earlier), note -> terminal.tell("note: " + note));
            // The answer to --why takes a second solve, whose progress is not this result's.
            Timetable timetable = progress.lastImprovement()
                    .filter(time -> answer == null)
                    .map(plain::withLastImprovement)
                    .orElse(plain);
            SolveOutcome ending = new SolveOutcome(invocation, result);
            ending.write(timetable, outputs);
            progress.stop();

            if (doubt.isEmpty() || json || result.schedule().isPresent()) {
                print(timetable);
            }
            doubt.ifPresent(json ? terminal::tell : terminal::print);
            if (answer != null) {
                WhyReport.lines(answer, seminar).forEach(json ? terminal::tell : terminal::print);
                ending.addFaults(answer.pinned().faults());
            }
            return ending.report();
        }
    }

    /** What is impossible on a grid that rounds a length or a time proves nothing about the event. */
    private static Result unproved(Result result) {
        Result.Builder unproved = Result.builder(result.solver())
                .ended(result.elapsed(), result.stop())
                .faults(result.faults());
        result.schedule()
                .ifPresent(some ->
                        unproved.schedule(some, result.cost().orElseThrow()).unplaced(result.unplaced(), false));
        return unproved.unknown();
    }

    private Request request(Seminar seminar, @Nullable ScheduleFile earlier) throws BadInputException {
        Solvers solvers = plugins.solvers();
        Request request =
                limits.applyTo(Lectern.request(seminar)).solvers(solvers).solver(solver);
        for (String option : options) {
            int equals = option.indexOf('=');
            if (equals < 1) {
                throw new Refusal("--option takes NAME=VALUE, not \"" + option + "\". 'lectern solvers' lists them.");
            }
            request.option(option.substring(0, equals), option.substring(equals + 1));
        }
        if (partial) {
            request.partial();
        }
        if (earlier == null) {
            return request;
        }
        return moveCost == null ? request.previous(earlier.schedule()) : request.previous(earlier.schedule(), moveCost);
    }

    private void print(Timetable timetable) throws IOException {
        Terminal terminal = invocation.terminal();
        if (json) {
            TimetableFiles.toJson(timetable, terminal.out());
        } else {
            TimetableFiles.toText(timetable, terminal.out(), terminal.width());
        }
    }
}
