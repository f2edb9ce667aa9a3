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
 */
public record Outcome(
        String solver,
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
