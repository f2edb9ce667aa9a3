package org.lectern.study.results;

import java.util.ArrayList;
import java.util.List;

/** The plan of a comparison: every solver runs on every instance with every seed. */
public record Study(
        Versioned lectern, RunLimits terms, List<Versioned> instances, List<Versioned> solvers, List<Long> seeds) {
    /** Something that results depend on, with a checksum that changes when its content does. */
    public record Versioned(String name, String checksum) {}

    /** What every run is allowed. A run within the gap counts as solved, and a megabyte is 2 to the 20 bytes. */
    public record RunLimits(double seconds, double gap, int threads, long megabytes) {}

    /** Returns the runs of a shard, in the order of the results. */
    public List<PlannedRun> trials(Shard shard) {
        List<PlannedRun> trials = new ArrayList<>();
        int problem = 0;
        for (Versioned instance : instances) {
            for (long seed : seeds) {
                for (int n = 0; n < solvers.size() && shard.holds(problem); n++) {
                    trials.add(new PlannedRun(
                            problem * solvers.size() + n + 1,
                            instance.name(),
                            solvers.get(n).name(),
                            seed));
                }
                problem++;
            }
        }
        return trials;
    }

    /** Returns the position of a run's problem: its instance with its seed. */
    int problemOf(PlannedRun trial) {
        return (trial.number() - 1) / solvers.size();
    }
}
