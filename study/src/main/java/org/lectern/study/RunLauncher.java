package org.lectern.study;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.lectern.Cancellation;
import org.lectern.io.BadInputException;
import org.lectern.io.SeminarFile;
import org.lectern.io.SeminarFiles;
import org.lectern.io.disk.AtomicFile;
import org.lectern.io.disk.TemporaryFolder;
import org.lectern.model.Seminar;
import org.lectern.study.results.Machine;
import org.lectern.study.results.Measurement;
import org.lectern.study.results.PlannedRun;
import org.lectern.study.results.RunStatus;
import org.lectern.study.results.Study;

/** Makes each run in a fresh process, which reads its seminar as JSON whatever the seminar came from. */
public final class RunLauncher implements AutoCloseable {
    /** The status with which a run's process says that its heap ran out. */
    public static final int OUT_OF_MEMORY = 71;

    static final String HEAP_RAN_OUT = "The heap ran out. Allow more with --memory.";

    private static final long SIGNAL_MILLIS = 1000;
    private static final int LOG_BYTES = 1 << 20;

    /** The statuses after SIGHUP, SIGINT and SIGTERM, which terminals and schedulers send to the study's process too. */
    private static final List<Integer> SIGNALLED = List.of(129, 130, 143);

    private final Study.RunLimits terms;
    private final JavaCommand java;
    /** Why the grid that the reader cut may be what makes the instance impossible. */
    private Optional<String> rounding = Optional.empty();

    private final List<String> pluginArguments;
    private final Cancellation cancellation;
    private final TemporaryFolder scratch = TemporaryFolder.create();
    private final Path seminarFile = scratch.folder().resolve("seminar.json");

    /** Takes the main class of a run's process. A quarter of the memory is kept for Java itself. */
    public RunLauncher(Class<?> main, Study.RunLimits terms, List<String> pluginArguments, Cancellation cancellation)
            throws IOException {
        this.terms = terms;
        this.pluginArguments = pluginArguments;
        this.cancellation = cancellation;
        java = new JavaCommand(main, terms.megabytes() * 3 / 4);
    }

    /** Describes this machine, with the names of the plugins' jars. */
    public Machine machine(String pluginJars) {
        return Hardware.describe(java.describe(), pluginJars);
    }

    /** Sets the instance of the runs that follow, which must still have the checksum that the study recorded. */
    public void use(Instance instance, String checksum) throws BadInputException, IOException {
        SeminarFile file = instance.read();
        Seminar seminar = file.seminar();
        rounding = file.rounding();
        if (!checksum.isEmpty() && !checksum.equals(Checksums.of(seminar))) {
            throw BadInputException.of(List.of(instance.name() + " changed during the study. Restore it, and resume."));
        }
        try (Writer out = Files.newBufferedWriter(seminarFile)) {
            SeminarFiles.toJson(seminar, out);
        }
    }

    /** Makes a run, and keeps in the log whatever it prints. Returns nothing when the study is cancelled meanwhile. */
    public Optional<Measurement> run(PlannedRun trial, Path log) throws IOException, InterruptedException {
        try (TemporaryFolder own = TemporaryFolder.create()) {
            Path journal = own.folder().resolve("journal");
            Path printed = own.folder().resolve("printed");
            Process process = start(trial, own.folder(), journal, printed);
            ProcessWatchdog watch = new ProcessWatchdog(process, journal, terms, System::nanoTime);
            Optional<Journal.LastEvent> imposed = watch.await(cancellation);
            Journal.Contents told = Journal.read(journal);
            if (told.end().isEmpty() && SIGNALLED.contains(process.exitValue())) {
                Thread.sleep(SIGNAL_MILLIS);
            }
            if (cancellation.isCancelled()) {
                return Optional.empty();
            }
            String words = keepLog(printed, log);
            Journal.LastEvent end =
                    told.end().or(() -> imposed).orElseGet(() -> crash(watch, process.exitValue(), words));
            boolean outgrew = end.peakMegabytes().orElse(0) > terms.megabytes();
            boolean isUnproved = end.ending() == RunStatus.INFEASIBLE && rounding.isPresent();
            RunStatus ending = isUnproved ? RunStatus.UNKNOWN : end.ending();
            String note = isUnproved ? rounding.orElseThrow() : end.note();
            return Optional.of(new Measurement(
                    trial,
                    outgrew ? RunStatus.OUT_OF_MEMORY : ending,
                    told.trace(),
                    Math.max(end.seconds(), told.trace().lastSeconds()),
                    end.peakMegabytes(),
                    outgrew ? outgrew(terms) : note));
        }
    }

    @Override
    public void close() throws IOException {
        scratch.close();
    }

    static String outgrew(Study.RunLimits terms) {
        return "The process outgrew " + terms.megabytes() + " MB. Allow more with --memory.";
    }

    private Process start(PlannedRun trial, Path folder, Path journal, Path printed) throws IOException {
        List<String> command = java.withScratch(folder);
        command.addAll(List.of(
                "--parent=" + ProcessHandle.current().pid(),
                "--journal=" + journal,
                "--seminar=" + seminarFile,
                "--solver=" + trial.solver(),
                "--seed=" + trial.seed(),
                "--time-limit=" + terms.seconds(),
                "--gap=" + terms.gap(),
                "--threads=" + terms.threads()));
        command.addAll(pluginArguments);
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(printed.toFile());
        JavaCommand.OPTION_VARIABLES.forEach(builder.environment()::remove);
        Process process = builder.start();
        process.getOutputStream().close();
        return process;
    }

    private static Journal.LastEvent crash(ProcessWatchdog watch, int status, String printed) {
        if (status == OUT_OF_MEMORY) {
            return watch.end(RunStatus.OUT_OF_MEMORY, HEAP_RAN_OUT);
        }
        String said = printed.isBlank() ? "" : " It printed: " + printed;
        return watch.end(RunStatus.CRASHED, Journal.oneLine("The process ended with status " + status + "." + said));
    }

    /** Keeps the end of what a process printed, and returns it. */
    private static String keepLog(Path printed, Path log) throws IOException {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(printed)) {
            in.skipNBytes(Math.max(0, Files.size(printed) - LOG_BYTES));
            bytes = in.readNBytes(LOG_BYTES);
        }
        Files.deleteIfExists(log);
        if (bytes.length > 0) {
            AtomicFile.write(log, out -> out.write(bytes));
        }
        return new String(bytes, UTF_8);
    }
}
