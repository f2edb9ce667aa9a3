package org.lectern.model;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A list of placements. Only the checker can say whether it obeys a seminar's rules. */
public final class Schedule {
    private final List<Placement> placements;
    private final Map<String, Placement> byLecture = new HashMap<>();

    private Schedule(Collection<Placement> placements) {
        this.placements = List.copyOf(placements);
        for (Placement placement : this.placements) {
            byLecture.putIfAbsent(placement.lecture(), placement);
        }
    }

    /** Returns the schedule of these placements, in this order. */
    public static Schedule of(Collection<Placement> placements) {
        return new Schedule(placements);
    }

    /** Returns the placements. */
    public List<Placement> placements() {
        return placements;
    }

    /** Returns the first placement of the lecture with this id. */
    public Optional<Placement> placement(String lecture) {
        return Optional.ofNullable(byLecture.get(lecture));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Schedule schedule && placements.equals(schedule.placements);
    }

    @Override
    public int hashCode() {
        return placements.hashCode();
    }

    @Override
    public String toString() {
        return placements.toString();
    }
}
