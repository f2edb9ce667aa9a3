package org.lectern.cli.compare;

import java.io.IOException;
import java.nio.file.Path;
import org.lectern.Lectern;
import org.lectern.Request;
import org.lectern.cli.option.LimitOptions;
import org.lectern.cli.option.PluginOptions;
import org.lectern.cli.terminal.ExitStatus;
import org.lectern.cli.terminal.Logging;
import org.lectern.cli.terminal.Terminal;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.SeminarFiles;
import org.lectern.study.ConfiguredSolver;
import org.lectern.study.RunLauncher;
import org.lectern.study.RunProcess;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The process that {@code compare} starts for one run. It is no command of its own. */
@Command
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class RunMain {
    @Option(names = "--parent")
    private long parent;

    @Option(names = "--journal")
    private Path journal;

    @Option(names = "--seminar")
    private Path seminar;

    @Option(names = "--solver")
    private String solver;

    @Mixin
    private LimitOptions limits;

    @Mixin
    private PluginOptions plugins;

    public static void main(String[] args) {
        int status = ExitStatus.FAULT;
        try {
            Logging.start(false, Terminal.ofProcess());
            RunMain trial = new RunMain();
            new CommandLine(trial).setExpandAtFiles(false).parseArgs(args);
            trial.solve();
            status = ExitStatus.DONE;
        } catch (OutOfMemoryError e) {
            status = RunLauncher.OUT_OF_MEMORY;
        } catch (Throwable thrown) {
            thrown.printStackTrace(System.err);
        } finally {
            RunProcess.halt(status);
        }
    }

    private void solve() throws BadInputException, IOException {
        RunProcess.endWith(parent);
        ConfiguredSolver contestant = ConfiguredSolver.parse(solver, plugins.solvers());
        Request request = Lectern.request(
                SeminarFiles.read(seminar, ReadOptions.defaults()).seminar());
        RunProcess.solve(contestant.applyTo(limits.applyTo(request).solvers(plugins.solvers())), journal);
    }
}
