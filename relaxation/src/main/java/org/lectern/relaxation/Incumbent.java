package org.lectern.relaxation;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Schedule;
import org.lectern.solver.Run;
import org.lectern.state.ScheduleState;

/** A run's best schedule, as options and a scaled cost. */
public final class Incumbent {
    private final Run run;
    private final PackingProblem problem;
    private @Nullable ScheduleState state;

    public Incumbent(Run run, PackingProblem problem) {
        this.run = run;
        this.problem = problem;
    }

    public boolean exists() {
        return run.bestCost().isPresent();
    }

    /** Returns the highest scaled cost that a better schedule can have. */
    public long cutoff() {
        OptionalLong cost = run.bestCost();
        CostScale scale = problem.scale();
        return cost.isPresent() ? scale.scaled(cost.getAsLong()) - scale.step() : scale.ceiling();
    }

    /** Returns each lecture's option. */
    public Optional<long[]> options() {
        Optional<Schedule> best = run.best();
        return best.isPresent() ? Optional.of(problem.options(best.get())) : Optional.empty();
    }

    /** Offers the run a schedule of one option for each lecture, unless it breaks a rule that no resource states. */
    public void offer(long[] options) {
        Schedule schedule = problem.schedule(options);
        if (problem.compiled.general.isEmpty() || isBetter(schedule)) {
            run.offer(schedule);
        }
    }

    /** Takes a scaled cost that every schedule has at least, but for those beyond the cutoff, and tells the run. */
    public void conclude(long bound) {
        if (bound <= cutoff()) {
            run.offerBound(problem.scale().boundInUnits(bound));
        } else if (exists()) {
            // Read again: it is the schedule that exists now that has no better.
            run.offerBound(run.bestCost().orElseThrow());
        } else {
            run.claimInfeasible();
        }
    }

    private synchronized boolean isBetter(Schedule schedule) {
        if (state == null) {
            state = new ScheduleState(problem.compiled.domains, problem.compiled.groupings, run.terms());
        }
        state.adopt(schedule);
        boolean better = state.broken() == 0 && state.cost() < run.bestCost().orElse(Long.MAX_VALUE);
        state.undo();
        return better;
    }
}
