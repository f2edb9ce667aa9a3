package org.lectern.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.cli.option.InputOptions;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.io.ScheduleFile;
import org.lectern.io.ScheduleFiles;
import org.lectern.io.Timetable;
import org.lectern.io.TimetableFiles;
import org.lectern.io.session.Sessions;
import org.lectern.model.Seminar;
import org.lectern.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Writes a schedule as it stands, without solving. */
@Command(
        name = "publish",
        description = {
            "Write a schedule's pages, calendars and notices, without solving.",
            "It exits with 1, and writes nothing, where the schedule breaks a rule."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  lectern publish my.xlsx schedule.json --out schedule.html",
            "  lectern publish my.xlsx schedule.json --out 'people/{lecturer}.ics'",
            "  lectern publish my.xlsx new.json --since old.json --notices mail.csv"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class PublishCommand implements Callable<Integer> {
    @ParentCommand
    private Invocation invocation;

    @Parameters(index = "0", paramLabel = "SEMINAR", description = "The seminar, as for 'lectern solve'.")
    private Path seminarFile;

    @Parameters(
            index = "1",
            paramLabel = "SCHEDULE",
            description = "A schedule as .json, .xlsx or .csv, or a programme.")
    private Path scheduleFile;

    @Mixin
    private Outputs outputs;

    @Option(
            names = "--since",
            paramLabel = "OLD",
            description = "Mark what is new, moved or cancelled since this schedule.")
    private @Nullable Path since;

    @Option(names = "--anyway", description = "Publish even where a rule is broken or a lecture has no place.")
    private boolean anyway;

    @Mixin
    private InputOptions input;

    @Override
    public Integer call() throws BadInputException, IOException {
        Terminal terminal = invocation.terminal();
        Inputs read = Inputs.read(seminarFile, scheduleFile, input.forSeminar(terminal));
        Seminar seminar = read.file().seminar();
        ScheduleFile file = read.schedule().orElseThrow();
        Timetable timetable = Timetable.of(seminar, file.schedule()).after(file).withPinned(file.pinned());
        timetable = Sessions.complete(timetable, note -> terminal.tell("note: " + note));
        if (since != null) {
            timetable = timetable.since(ScheduleFiles.read(since, seminar, input.forSchedule(terminal)));
        }
        outputs.keep(seminarFile, "the seminar");
        outputs.keep(scheduleFile, "the schedule");
        outputs.keep(since, "the earlier schedule");

        List<Violation> broken = Checker.check(seminar, file.schedule()).violations();
        broken.forEach(violation -> terminal.tell((anyway ? "warning: " : "  - ") + violation));
        if (!broken.isEmpty() && !anyway) {
            terminal.tell("The schedule breaks " + Words.count(broken.size(), "rule")
                    + ", so nothing was written. Mend it with 'lectern solve --previous', or add --anyway.");
            return ExitStatus.FOUND_FAULT;
        }
        outputs.check(seminar, terminal);
        TimetableFiles.toText(timetable, terminal.out(), terminal.width());
        for (Path output : outputs.all()) {
            terminal.tell(outputs.write(timetable, output));
        }
        return ExitStatus.DONE;
    }
}
