package org.lectern.study;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.lectern.io.BadInputException;
import org.lectern.study.results.Machine;
import org.lectern.study.results.Measurement;
import org.lectern.study.results.PlannedRun;
import org.lectern.study.results.Shard;
import org.lectern.study.results.Study;
import org.lectern.study.results.StudyFolder;
import org.lectern.text.Words;

/**
 * Makes the runs that a study still lacks, one after the other.
 *
 * @param starting hears of each run as it starts
 * @param done hears of each result
 */
public record Experiment(Study study, StudyFolder folder, Consumer<String> starting, Consumer<String> done) {
    /** Returns when every run is recorded, or when the launcher is cancelled, which drops the run at hand. */
    public void run(Shard shard, List<Instance> instances, RunLauncher launcher, Machine machine)
            throws BadInputException, IOException, InterruptedException {
        List<PlannedRun> pending = folder.pending();
        int total = study.trials(shard).size();
        int count = total - pending.size();
        if (count > 0) {
            done.accept("Resuming: " + count + " of " + Words.count(total, "run") + " were done before.");
        }
        List<String> names = instances.stream().map(Instance::name).toList();
        int inUse = -1;
        for (PlannedRun trial : pending) {
            String place = "[" + ++count + "/" + total + "] ";
            starting.accept(place + trial.describe() + " ...");
            if (inUse < 0 || !names.get(inUse).equals(trial.instance())) {
                inUse = names.indexOf(trial.instance());
                launcher.use(instances.get(inUse), study.instances().get(inUse).checksum());
            }
            Optional<Measurement> run = launcher.run(trial, folder.logOf(trial));
            if (run.isEmpty()) {
                return;
            }
            folder.record(run.get(), machine);
            done.accept(place + run.get().describe());
        }
    }
}
