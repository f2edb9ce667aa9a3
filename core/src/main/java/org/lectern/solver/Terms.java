package org.lectern.solver;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;

/**
 * What a run allows and charges beyond the seminar itself: lectures left out, and lectures moved. Only solvers that
 * declare {@link Feature#PARTIAL} or {@link Feature#REPLAN} need to look at it. Prices are in the seminar's unit, are
 * not negative, and count in every cost and bound of the run.
 */
public final class Terms {
    /** Every lecture is placed, and there is no earlier schedule. */
    public static final Terms PLAIN = new Terms(0, 0, Schedule.of(List.of()), Integer.MAX_VALUE, 0);

    private final int maxUnplaced;
    private final long unplacedCost;
    private final Schedule previous;
    private final int maxMoves;
    private final long moveCost;

    private Terms(int maxUnplaced, long unplacedCost, Schedule previous, int maxMoves, long moveCost) {
        if (maxUnplaced < 0 || unplacedCost < 0 || maxMoves < 0 || moveCost < 0) {
            throw new IllegalArgumentException(
                    "The limits and prices of unplaced and moved lectures cannot be negative.");
        }
        this.maxUnplaced = maxUnplaced;
        this.unplacedCost = unplacedCost;
        this.previous = previous;
        this.maxMoves = maxMoves;
        this.moveCost = moveCost;
    }

    /** Returns these terms, but with up to {@code most} lectures left out at this price each. */
    public Terms leavingOut(int most, long costEach) {
        return new Terms(most, costEach, previous, maxMoves, moveCost);
    }

    /** Returns these terms, but with up to {@code most} moves from a schedule at this price each. */
    public Terms movingFrom(Schedule schedule, int most, long costEach) {
        return new Terms(maxUnplaced, unplacedCost, schedule, most, costEach);
    }

    /** Returns how many lectures may go without a placement. No rule binds such a lecture, and it pays no table. */
    public int maxUnplaced() {
        return maxUnplaced;
    }

    /** Returns the price of each lecture left out. */
    public long unplacedCost() {
        return unplacedCost;
    }

    /** Returns the earlier schedule, which may be empty and may name ids that the seminar no longer has. */
    public Schedule previous() {
        return previous;
    }

    /** Returns how many lectures may move. */
    public int maxMoves() {
        return maxMoves;
    }

    /** Returns the price of each move. */
    public long moveCost() {
        return moveCost;
    }

    /** Returns whether the earlier schedule has this lecture with another lecturer, room or start. */
    public boolean isMove(Placement placement) {
        Placement earlier = previous.placement(placement.lecture()).orElse(placement);
        return !earlier.isAt(placement);
    }

    /** Returns the features that these terms use. */
    public Set<Feature> features() {
        Set<Feature> used = EnumSet.noneOf(Feature.class);
        if (maxUnplaced > 0) {
            used.add(Feature.PARTIAL);
        }
        if (!previous.placements().isEmpty()) {
            used.add(Feature.REPLAN);
        }
        return used;
    }
}
