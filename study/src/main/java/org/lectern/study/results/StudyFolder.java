package org.lectern.study.results;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Optional;
import org.lectern.io.BadInputException;

/** The folder of a study or of one shard, held by one command at a time. Every run is on the disk once it is recorded. */
public final class StudyFolder implements AutoCloseable {
    private static final List<String> REPORTED = List.of(
            ResultFiles.RESULTS,
            ResultFiles.MACHINES,
            StudyReport.PAGE,
            StudyReport.LATEX,
            StudyReport.MARKDOWN,
            StudyReport.FIGURES);

    private final Path folder;
    private final Shard shard;
    private final FileChannel lock;
    private Results results;

    private StudyFolder(Path folder, Shard shard, FileChannel lock, Results results) {
        this.folder = folder;
        this.shard = shard;
        this.lock = lock;
        this.results = results;
    }

    /** Returns whether a folder holds a study or a shard, and so no seminars. */
    public static boolean isStudy(Path folder) {
        return PlanFile.isIn(folder);
    }

    /** Starts a study in a folder, or takes up the one that is there. A folder with any other study is refused. */
    public static StudyFolder open(Path folder, Study study, Shard shard) throws BadInputException, IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw BadInputException.of(folder, "", "is a file, and a study needs a folder. Name another.");
        }
        Files.createDirectories(folder);
        FileChannel lock =
                FileChannel.open(folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        try {
            if (isHeldByAnother(lock)) {
                throw BadInputException.of(
                        folder, "", "another compare is at work here. Wait, or name another folder.");
            }
            PlanFile plan = new PlanFile(study, shard);
            if (PlanFile.isIn(folder)) {
                refuseAnotherStudy(folder, plan);
            } else {
                refuseStrangersFiles(folder);
                plan.write(folder);
            }
            Files.createDirectories(folder.resolve(ResultFiles.TRACES));
            return new StudyFolder(folder, shard, lock, ResultFiles.read(folder, plan));
        } catch (BadInputException | IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    /** Returns the runs that are yet to be made, in order. */
    public List<PlannedRun> pending() {
        return results.study.trials(shard).stream()
                .filter(trial -> !results.has(trial))
                .toList();
    }

    /** Returns the place for what a run's process printed. */
    public Path logOf(PlannedRun trial) {
        return logOf(folder, trial);
    }

    /** Adds a run to the results. */
    public void record(Measurement run, Machine machine) throws IOException {
        keep(run, machine);
        ResultFiles.write(folder, results);
    }

    /** Writes the results and the report of all the runs so far. */
    public StudySummary report(BestKnown costs) throws IOException {
        ResultFiles.write(folder, results);
        StudySummary summary = new StudySummary(results, shard, costs);
        StudyReport.write(folder, results, summary);
        return summary;
    }

    @Override
    public void close() throws IOException {
        lock.close();
    }

    static Path logOf(Path folder, PlannedRun trial) {
        return folder.resolve(ResultFiles.TRACES).resolve(trial.fileName() + ".log");
    }

    /** Makes way for runs that replace all those here. Their files stay until they are written over. */
    void forgetRuns() {
        results = new Results(results.study);
    }

    /** Adds a run whose row is written with the next. */
    void keep(Measurement run, Machine machine) throws IOException {
        ResultFiles.writeTrace(folder, run);
        results.add(run, machine);
    }

    private static boolean isHeldByAnother(FileChannel lock) {
        try {
            return lock.tryLock() == null;
        } catch (OverlappingFileLockException inThisProcess) {
            return true;
        } catch (IOException noLocksHere) {
            // Some clusters' file systems have no locks, and a study must still run on them.
            return false;
        }
    }

    private static void refuseAnotherStudy(Path folder, PlanFile wanted) throws BadInputException {
        PlanFile there = PlanFile.read(folder);
        Optional<String> difference = there.shard().equals(wanted.shard())
                ? there.differenceFrom(wanted.study())
                : Optional.of("shard " + there.shard() + ", not " + wanted.shard());
        if (difference.isPresent()) {
            throw BadInputException.of(
                    folder,
                    "",
                    "holds a study with " + difference.get()
                            + ". Runs with different settings are never mixed: name another folder, or delete this one.");
        }
    }

    private static void refuseStrangersFiles(Path folder) throws BadInputException {
        for (String name : REPORTED) {
            if (Files.exists(folder.resolve(name))) {
                throw BadInputException.of(
                        folder.resolve(name),
                        "",
                        "is not part of a study, and would be overwritten. Name another folder.");
            }
        }
    }
}
