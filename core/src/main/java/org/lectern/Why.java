package org.lectern;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.lectern.model.Axis;

/** The answer to "why is this lecture not there?": the solve as it was asked for, and again with one more pin. */
public final class Why {
    private final String lecture;
    private final Axis axis;
    private final String id;
    private final Result base;
    private final Result pinned;

    Why(String lecture, Axis axis, String id, Result base, Result pinned) {
        this.lecture = lecture;
        this.axis = axis;
        this.id = id;
        this.base = base;
        this.pinned = pinned;
    }

    /** Returns the id of the lecture that was asked about. */
    public String lecture() {
        return lecture;
    }

    /** Returns whether the question was about a slot, a room or a lecturer. */
    public Axis axis() {
        return axis;
    }

    /** Returns the id of that slot, room or lecturer. */
    public String id() {
        return id;
    }

    /** Returns the result without the pin. */
    public Result base() {
        return base;
    }

    /** Returns the result with the pin. Where it has no schedule, its conflict is the reason. */
    public Result pinned() {
        return pinned;
    }

    /** Returns whether the base schedule already has the lecture there. */
    public boolean isAlreadyThere() {
        return base.schedule()
                .flatMap(schedule -> schedule.placement(lecture))
                .filter(placement -> placement.id(axis).equals(id))
                .isPresent();
    }

    /**
     * Returns the pinned cost less the base cost, where both results have a schedule. It can be negative where the pin
     * leaves out or moves more lectures, replaces another pin, or the base is not proved best.
     */
    public Optional<BigDecimal> extraCost() {
        return base.cost().flatMap(before -> pinned.cost().map(after -> after.subtract(before)));
    }

    /** Returns what differs in the pinned schedule from the base one, for the lectures that both place. */
    public List<Move> moves() {
        if (base.schedule().isEmpty() || pinned.schedule().isEmpty()) {
            return List.of();
        }
        return Move.between(base.schedule().get(), pinned.schedule().get());
    }
}
