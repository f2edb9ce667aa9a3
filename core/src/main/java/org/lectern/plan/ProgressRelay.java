package org.lectern.plan;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lectern.Progress;
import org.lectern.Progress.Goal;
import org.lectern.engine.Deadline;
import org.lectern.engine.Job;
import org.lectern.model.Schedule;

/** Tells the caller's listener of one stage's progress, and keeps what that throws from being a solver's fault. */
final class ProgressRelay implements Job.Listener {
    private final Consumer<Progress> listener;
    private final Goal goal;
    private final Objective objective;
    private final Deadline deadline;
    private volatile @Nullable RuntimeException failure;

    ProgressRelay(Consumer<Progress> listener, Goal goal, Objective objective, Deadline deadline) {
        this.listener = listener;
        this.goal = goal;
        this.objective = objective;
        this.deadline = deadline;
    }

    @Override
    public void improved(Optional<Schedule> best, OptionalLong cost, OptionalLong bound) {
        try {
            if (failure == null) {
                listener.accept(new Progress(goal, deadline.elapsed(), best, amount(cost), amount(bound)));
            }
        } catch (RuntimeException thrown) {
            failure = thrown;
        }
    }

    /** Throws, on the caller's thread, whatever the listener threw on a solver's. */
    void rethrow() {
        RuntimeException thrown = failure;
        if (thrown != null) {
            throw thrown;
        }
    }

    private Optional<BigDecimal> amount(OptionalLong units) {
        return units.isPresent() ? Optional.of(objective.amount(units.getAsLong())) : Optional.empty();
    }
}
