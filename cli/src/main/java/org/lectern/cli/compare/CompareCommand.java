package org.lectern.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.lectern.Cancellation;
import org.lectern.cli.command.Invocation;
import org.lectern.cli.failure.Refusal;
import org.lectern.cli.option.LimitOptions;
import org.lectern.cli.option.PluginOptions;
import org.lectern.cli.plugin.Plugins;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.study.ConfiguredSolver;
import org.lectern.study.Experiment;
import org.lectern.study.Instance;
import org.lectern.study.RunLauncher;
import org.lectern.study.Versions;
import org.lectern.study.results.BestKnown;
import org.lectern.study.results.Merge;
import org.lectern.study.results.Shard;
import org.lectern.study.results.Study;
import org.lectern.study.results.StudyFolder;
import org.lectern.study.results.StudySummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Runs solvers side by side, or joins the shards of such a study. */
@Command(
        name = "compare",
        description = "Run solvers on the same seminars, and report how they compare.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lectern compare seminars/ --solvers search,exact --out study",
            "  lectern compare --generate paper:8,13:5 --solvers cycles,exact --out study",
            "  lectern compare seminars/ --solvers search,exact --out study --shard 2/8",
            "  lectern compare --merge study",
            "",
            "After an interruption, the same command goes on where it stopped."
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class CompareCommand implements Callable<Integer> {
    private static final long MOST_RUNS = 1_000_000;

    private final Versions versions = new Versions(Plugins::fileOf);

    @ParentCommand
    private Invocation invocation;

    @Spec
    private CommandSpec command;

    @Mixin
    private InstanceOptions seminars;

    @Option(
            names = "--solvers",
            paramLabel = "SOLVER",
            split = ",",
            description = "The solvers, each with any options: search,exact,exact:width=8.")
    private List<String> solvers = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results and the report.")
    private @Nullable Path out;

    @Option(
            names = {"--best-known", "--records"},
            paramLabel = "FILE",
            description = "Report against these costs: a CSV or TSV file with the columns instance and cost.")
    private @Nullable Path bestKnownFile;

    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Run each solver with N seeds, counted up from --seed (default: 1).")
    private int repeats = 1;

    @Mixin
    private LimitOptions limits;

    @Option(
            names = "--memory",
            paramLabel = "SIZE",
            converter = Megabytes.class,
            description = "Allow each run's process this much, such as 512m or 8g (default: 4g).")
    private long megabytes = 4096;

    @Option(names = "--shard", paramLabel = "I/N", description = "Run only part I of N, in a folder inside DIR.")
    private @Nullable String shard;

    @Option(
            names = "--merge",
            description = "Join the shards in the given folders, into DIR or else the first of them.")
    private boolean merge;

    @Mixin
    private PluginOptions plugins;

    @Override
    public Integer call() throws BadInputException, IOException, InterruptedException {
        return merge ? merge() : run();
    }

    private int merge() throws BadInputException, IOException {
        for (OptionSpec given : command.commandLine().getParseResult().matchedOptions()) {
            if (!Set.of("--merge", "--out", "--best-known", "--verbose").contains(given.longestName())) {
                throw new Refusal("--merge takes the shards' folders, --out and --best-known, but not "
                        + given.longestName() + ".");
            }
        }
        if (seminars.paths.isEmpty() && out == null) {
            throw new Refusal("Name the folder that holds the shards: lectern compare --merge DIR.");
        }
        Path folder = out != null ? out : seminars.paths.get(0);
        return show(
                Merge.into(folder, seminars.paths.isEmpty() ? List.of(folder) : seminars.paths, bestKnown()), folder);
    }

    private int run() throws BadInputException, IOException, InterruptedException {
        if (seminars.isEmpty() || solvers.isEmpty() || out == null) {
            String lacking = seminars.isEmpty()
                    ? "seminars: name files, folders or --generate FAMILY:SIZES:COUNT"
                    : solvers.isEmpty()
                            ? "--solvers, such as --solvers search,exact"
                            : "--out, a folder for the results";
            throw new Refusal("compare needs " + lacking + ".");
        }
        Shard part = part();
        Path place = shard == null ? out : out.resolve(part.folderName());
        List<ConfiguredSolver> contestants = solvers.stream()
                .distinct()
                .map(solver -> ConfiguredSolver.parse(solver, plugins.solvers()))
                .toList();
        List<Instance> instances = seminars.instances(invocation.terminal());
        BestKnown bestKnown = bestKnown();
        Study study = plan(instances, contestants);
        Terminal terminal = invocation.terminal();
        Cancellation cancellation = invocation.interruption().catchSignals();
        try (StudyFolder folder = StudyFolder.open(place, study, part);
                RunLauncher launcher =
                        new RunLauncher(RunMain.class, study.terms(), plugins.arguments(), cancellation)) {
            new Experiment(study, folder, terminal.isLive() ? terminal::status : line -> {}, terminal::tell)
                    .run(part, instances, launcher, launcher.machine(versions.pluginJars(contestants)));
            int status = show(folder.report(bestKnown), place);
            return folder.pending().isEmpty() ? status : ExitStatus.NO_SCHEDULE;
        }
    }

    private BestKnown bestKnown() throws BadInputException {
        return bestKnownFile == null
                ? BestKnown.NONE
                : BestKnown.read(bestKnownFile, seminars.input.forSchedule(invocation.terminal()));
    }

    private Shard part() {
        try {
            return shard == null ? Shard.WHOLE : Shard.parse(shard);
        } catch (IllegalArgumentException e) {
            throw new Refusal(String.valueOf(e.getMessage()));
        }
    }

    /** Reads every file, so that a mistake in the last does not wait for the runs of the first. */
    private Study plan(List<Instance> instances, List<ConfiguredSolver> contestants)
            throws BadInputException, IOException {
        if (repeats < 1) {
            throw new Refusal("--repeats takes a whole number from 1, not " + repeats + ".");
        }
        if ((double) repeats * instances.size() * contestants.size() > MOST_RUNS) {
            throw new Refusal("A study has at most " + MOST_RUNS + " runs. Use fewer seminars, solvers or repeats.");
        }
        List<Study.Versioned> seminarEntries = new ArrayList<>();
        List<String> problems = new ArrayList<>();
        for (Instance instance : instances) {
            try {
                seminarEntries.add(new Study.Versioned(instance.name(), instance.checksum()));
            } catch (BadInputException e) {
                problems.addAll(e.problems());
            }
        }
        if (!problems.isEmpty()) {
            throw BadInputException.of(problems);
        }
        List<Study.Versioned> solverEntries = new ArrayList<>();
        for (ConfiguredSolver contestant : contestants) {
            solverEntries.add(versions.of(contestant));
        }
        return new Study(
                versions.ofLectern(Invocation.version()),
                new Study.RunLimits(limits.timeLimit().toNanos() / 1e9, limits.gap(), limits.threads(), megabytes),
                seminarEntries,
                solverEntries,
                LongStream.range(0, repeats).mapToObj(n -> limits.seed() + n).toList());
    }

    private int show(StudySummary summary, Path folder) {
        summary.toText().forEach(invocation.terminal()::print);
        invocation
                .terminal()
                .tell("Wrote " + folder.resolve("results.csv") + " and " + folder.resolve("index.html") + ".");
        return ExitStatus.DONE;
    }

    static final class Megabytes implements ITypeConverter<Long> {
        private static final long LEAST = 128;

        @Override
        public Long convert(String text) {
            String size = text.toLowerCase(Locale.ROOT);
            long count = size.matches("[0-9]{1,7}([mg]b?)?")
                    ? Long.parseLong(size.replaceAll("[mgb]", "")) * (size.contains("g") ? 1024 : 1)
                    : 0;
            if (count < LEAST) {
                throw new TypeConversionException(
                        "it takes a size from " + LEAST + "m, such as 512m or 8g, not \"" + text + "\".");
            }
            return count;
        }
    }
}
