package org.lectern.engine;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.lectern.Fault;
import org.lectern.Stop;
import org.lectern.model.Schedule;

/**
 * What a job found. The cost and the bound are in units, and include the terms' prices. A conflict is there exactly when
 * the job is proved infeasible: the lectures that the solver blames, which may be all of them.
 *
 * @param solver the solver that gave the proof, or else the best schedule
 * @param prover the solver on whose word the bound or the conflict rests
 */
public record Outcome(
        String solver,
        String prover,
        Stop stop,
        Optional<Schedule> schedule,
        OptionalLong cost,
        OptionalLong bound,
        Optional<List<String>> conflict,
        List<Fault> faults) {
    public boolean isOptimal() {
        return cost.isPresent() && cost.equals(bound);
    }
}
