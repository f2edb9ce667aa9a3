package org.lectern.cli.compare;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.lectern.cli.command.Invocation;
import org.lectern.cli.option.LimitOptions;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.cli.terminal.ProgressDisplay;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.study.Instance;
import org.lectern.study.PaperTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Repeats the experiment of the paper that Lectern implements. */
@Command(
        name = "table1",
        description = "Repeat the paper's Table 1: how far schedules are above the LP bound.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lectern table1                                  The paper's sizes",
            "  lectern table1 --generate scarce:8-10,13:10     Where little is free"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class Table1Command implements Callable<Integer> {
    private static final String THE_PAPERS = "paper:8,9,10,13:10";

    @ParentCommand
    private Invocation invocation;

    @Mixin
    private InstanceOptions seminars;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            converter = LimitOptions.Seconds.class,
            description = "Give each solver this long for each seminar (default: 5).")
    private Duration timeLimit = Duration.ofSeconds(5);

    @Option(names = "--each", description = "Also print each seminar's LP bound and costs.")
    private boolean each;

    @Override
    public Integer call() throws BadInputException, IOException {
        Terminal terminal = invocation.terminal();
        if (seminars.isEmpty()) {
            seminars.families.add(THE_PAPERS);
        }
        List<Instance> instances = seminars.instances(terminal);
        List<PaperTable.Measured> lines = new ArrayList<>();
        try (ProgressDisplay progress = ProgressDisplay.start(terminal, "Solving")) {
            for (Instance instance : instances) {
                progress.doing("[" + (lines.size() + 1) + "/" + instances.size() + "] " + instance.name());
                lines.add(PaperTable.measure(instance.name(), instance.load(), timeLimit));
            }
        }
        if (each) {
            PaperTable.bySeminar(lines).toText().forEach(terminal::print);
            terminal.print("");
        }
        terminal.print("The mean of (cost - LP bound) / n, over the seminars of n lectures:");
        terminal.print("");
        PaperTable.bySize(lines).toText().forEach(terminal::print);
        return ExitStatus.DONE;
    }
}
