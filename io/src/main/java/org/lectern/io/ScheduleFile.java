package org.lectern.io;

import java.math.BigDecimal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Schedule;

/** What a schedule's file holds. Nothing in it has been checked against a seminar's rules. */
public final class ScheduleFile {
    private final Schedule schedule;
    private final @Nullable BigDecimal statedCost;

    private ScheduleFile(Schedule schedule, @Nullable BigDecimal statedCost) {
        this.schedule = schedule;
        this.statedCost = statedCost;
    }

    /** Returns the content of a file that states no cost. */
    public static ScheduleFile of(Schedule schedule) {
        return new ScheduleFile(schedule, null);
    }

    /** Returns the content of a file that states its schedule's cost. */
    public static ScheduleFile of(Schedule schedule, BigDecimal statedCost) {
        return new ScheduleFile(schedule, statedCost);
    }

    /** Returns the schedule. It may name ids that the seminar does not have. */
    public Schedule schedule() {
        return schedule;
    }

    /** Returns the cost that the file claims. */
    public Optional<BigDecimal> statedCost() {
        return Optional.ofNullable(statedCost);
    }
}
