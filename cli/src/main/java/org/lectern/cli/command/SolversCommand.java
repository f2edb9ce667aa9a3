package org.lectern.cli.command;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.lectern.cli.failure.Refusal;
import org.lectern.cli.option.PluginOptions;
import org.lectern.cli.plugin.Plugins;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.conformance.Conformance;
import org.lectern.conformance.Report;
import org.lectern.io.text.Width;
import org.lectern.io.view.Labels;
import org.lectern.solver.Feature;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** Lists the solvers, or runs the conformance suite on one. */
@Command(
        name = "solvers",
        description = "List the solvers, or test that one keeps its promises.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  lectern solvers",
            "  lectern solvers --plugin target/greedy.jar",
            "  lectern solvers --plugin target/greedy.jar --verify greedy"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
public final class SolversCommand implements Callable<Integer> {
    private static final int INDENT = 12;

    @ParentCommand
    Invocation invocation;

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Option(
            names = "--verify",
            paramLabel = "NAME",
            description = "Run the conformance suite on this solver. The exit status is 1 if it fails.")
    @Nullable
    String verify;

    @Option(names = "--option", paramLabel = "NAME=VALUE", description = "With --verify: set an option of the solver.")
    Map<String, String> options = new LinkedHashMap<>();

    @Option(names = "--seed", paramLabel = "N", description = "With --verify: draw other seminars. Default: 1.")
    @Nullable
    Long seed;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "With --verify: where failing seminars go. Default: the current folder.")
    @Nullable
    Path folder;

    @Override
    public Integer call() {
        if (verify != null) {
            return verify(plugins.solvers().named(verify));
        }
        if (!options.isEmpty() || seed != null || folder != null) {
            throw new Refusal("--option, --seed and --out need --verify NAME.");
        }
        List<Solver> solvers = plugins.solvers().all();
        for (int n = 0; n < solvers.size(); n++) {
            if (n > 0) {
                invocation.terminal().print("");
            }
            describe(solvers.get(n));
        }
        return ExitStatus.DONE;
    }

    private int verify(Solver solver) {
        Conformance suite = Conformance.of(solver).seed(seed == null ? 1 : seed);
        options.forEach(suite::option);
        Report report = suite.folder(folder == null ? Path.of("") : folder).run();
        report.toString().lines().forEach(invocation.terminal()::print);
        return report.passed() ? ExitStatus.DONE : ExitStatus.FOUND_FAULT;
    }

    private void describe(Solver solver) {
        wrap(solver.name(), solver.summary());
        invocation.terminal().print(padded("  origin") + Plugins.origin(solver));
        List<String> features =
                solver.features().stream().sorted().map(Feature::word).toList();
        wrap("  features", features.isEmpty() ? "the basic model alone" : String.join(", ", features));
        for (SolverOption option : solver.options()) {
            String choices = option.choices().isEmpty() ? "" : " One of " + String.join(", ", option.choices()) + ".";
            wrap("  option", option.name() + "=" + option.defaultValue() + ": " + option.summary() + choices);
        }
    }

    private void wrap(String label, String text) {
        String lead = padded(label);
        for (String line : Width.wrap(Labels.line(text), invocation.terminal().width() - lead.length())) {
            invocation.terminal().print(lead + line);
            lead = padded("");
        }
    }

    private static String padded(String label) {
        return label + " ".repeat(Math.max(2, INDENT - label.length()));
    }
}
