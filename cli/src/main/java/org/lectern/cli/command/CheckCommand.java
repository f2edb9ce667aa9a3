package org.lectern.cli.command;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.Conflict;
import org.lectern.Lectern;
import org.lectern.check.Charge;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.check.Violation;
import org.lectern.cli.option.InputOptions;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.cli.terminal.ProgressDisplay;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.io.ScheduleFile;
import org.lectern.io.SeminarFile;
import org.lectern.io.Timetable;
import org.lectern.io.session.Sessions;
import org.lectern.io.view.CostReport;
import org.lectern.io.view.Labels;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;
import org.lectern.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Finds what is wrong with a seminar or a schedule, without a search. */
@Command(
        name = "check",
        description = {
            "List the mistakes in a seminar, or the rules that a schedule breaks.",
            "It exits with 1 when it finds any."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lectern check my.xlsx              Plain reasons why it cannot be scheduled",
            "  lectern check my.xlsx edited.xlsx  Broken rules, and the cost",
            "  lectern check programme.xml        Clashes in a published programme"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CheckCommand implements Callable<Integer> {
    @ParentCommand
    private Invocation invocation;

    @Parameters(
            index = "0",
            paramLabel = "SEMINAR",
            description = "A list of talks, a workbook, a folder of CSV files, a JSON file or a programme.")
    private Path seminarFile;

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "SCHEDULE",
            description = "A schedule as .xlsx, .csv or .json, or a programme.")
    private @Nullable Path scheduleFile;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws BadInputException {
        Terminal terminal = invocation.terminal();
        List<String> account = new ArrayList<>();
        Inputs read;
        try (ProgressDisplay progress = ProgressDisplay.start(terminal, "Reading " + seminarFile)) {
            read = Inputs.read(
                    seminarFile, scheduleFile, input.forSeminar(terminal).account(account::add));
            progress.stop();
        }
        SeminarFile file = read.file();
        ScheduleFile schedule = read.schedule().orElse(null);
        if (schedule == null) {
            account.forEach(terminal::print);
        }
        boolean sound = schedule == null ? checkSeminar(file) : checkSchedule(file.seminar(), schedule);
        return sound ? ExitStatus.DONE : ExitStatus.FOUND_FAULT;
    }

    private boolean checkSeminar(SeminarFile file) {
        Terminal terminal = invocation.terminal();
        Seminar seminar = file.seminar();
        terminal.print("The seminar has " + Sizes.of(seminar) + ".");
        if (hasNoLecture(seminar)) {
            return false;
        }
        List<Conflict> obstacles = Lectern.obstacles(seminar);
        if (!obstacles.isEmpty()) {
            String claim = file.rounding().isPresent() ? "It does not fit the grid" : "It cannot be scheduled";
            list(claim + ", for " + Words.count(obstacles.size(), "reason") + ":", obstacles);
            file.rounding().ifPresent(terminal::print);
        }
        if (file.published().isPresent()) {
            Verdict verdict = Checker.check(seminar, file.published().get());
            return printRules("The published programme", verdict.violations()) && obstacles.isEmpty();
        }
        if (obstacles.isEmpty()) {
            terminal.print("No mistake was found. 'lectern solve' tells whether all its rules can be kept at once.");
        }
        return obstacles.isEmpty();
    }

    /** Nothing can break a rule then, but the likeliest cause is a file that was not understood. */
    private boolean hasNoLecture(Seminar seminar) {
        if (seminar.lectures().isEmpty()) {
            invocation.terminal().print("No lecture was found in " + seminarFile + ", so there is nothing to check.");
        }
        return seminar.lectures().isEmpty();
    }

    private boolean checkSchedule(Seminar seminar, ScheduleFile file) {
        if (hasNoLecture(seminar)) {
            return false;
        }
        List<String> cancelled = file.cancelled().stream()
                .filter(lecture -> seminar.indexOf(Axis.LECTURE, lecture.id()) < 0)
                .map(lecture -> Labels.stored(seminar, lecture))
                .toList();
        if (!cancelled.isEmpty()) {
            list(
                    Words.count(cancelled.size(), "lecture") + " cancelled, as the seminar no longer has "
                            + (cancelled.size() == 1 ? "it:" : "them:"),
                    cancelled);
        }
        if (!file.sessions().isEmpty()) {
            Sessions.complete(
                    Timetable.of(seminar, file.schedule()).after(file),
                    note -> invocation.terminal().tell("note: " + note));
        }
        Verdict verdict = Checker.check(seminar, file.schedule());
        boolean valid = printRules("The schedule", verdict.violations());
        printCost(seminar, verdict);
        Optional<BigDecimal> wrong = file.statedCost().filter(stated -> stated.compareTo(verdict.cost()) != 0);
        wrong.ifPresent(stated -> invocation
                .terminal()
                .print("The file states a cost of " + stated + ", but its placements cost "
                        + verdict.cost().toPlainString() + "."));
        return valid && wrong.isEmpty();
    }

    private boolean printRules(String subject, List<Violation> violations) {
        if (violations.isEmpty()) {
            invocation.terminal().print(subject + " is valid: it keeps every rule.");
        } else {
            list(subject + " breaks " + Words.count(violations.size(), "rule") + ":", violations);
        }
        return violations.isEmpty();
    }

    private void printCost(Seminar seminar, Verdict verdict) {
        Terminal terminal = invocation.terminal();
        terminal.print("Cost: " + verdict.cost().toPlainString());
        new CostReport(seminar, verdict).bySource().forEach((source, charges) -> {
            terminal.print("  " + source + ": " + CostReport.total(charges));
            // Nearly every lecture pays a cell of every table, which would bury the rest.
            charges.stream()
                    .filter(charge -> charge.kind() != Charge.Kind.TABLE && !CostReport.isOfPair(charge))
                    .forEach(charge -> terminal.print("    - " + charge));
        });
    }

    private void list(String heading, List<?> items) {
        invocation.terminal().print(heading);
        items.forEach(item -> invocation.terminal().print("  - " + item));
    }
}
