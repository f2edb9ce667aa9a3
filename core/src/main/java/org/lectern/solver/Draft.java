package org.lectern.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.presolve.LectureDomains;
import org.lectern.state.ScheduleState;

/**
 * A schedule that grows one placement at a time, and knows the rules between lectures. It takes the placements that
 * {@link IndexedSeminar#placements} lists, which keep each lecture's own rules. It is for one thread.
 */
public final class Draft {
    /** The features that a complete draft honours. Wishes are no rules: the run adds their price to its cost. */
    public static final Set<Feature> FEATURES = Set.of(
            Feature.LENGTHS,
            Feature.CO_PRESENTERS,
            Feature.LECTURE_AVAILABILITY,
            Feature.ALLOWED_ROOMS,
            Feature.PINS,
            Feature.APART,
            Feature.WISHES,
            Feature.BEFORE);

    private final IndexedSeminar seminar;
    private final ScheduleState state;
    private final List<Placement> placements = new ArrayList<>();

    /** Starts with no lecture placed. */
    public Draft(IndexedSeminar seminar) {
        this.seminar = seminar;
        state = ScheduleState.of(LectureDomains.of(seminar.seminar()));
    }

    /** Returns whether a lecture that is not yet placed can be placed so, beside those that are. */
    public boolean fits(Placement placement) {
        boolean fits = place(placement);
        state.undo();
        return fits;
    }

    /** Adds a placement, or throws {@link IllegalArgumentException} unless it {@link #fits}. */
    public void add(Placement placement) {
        if (!place(placement)) {
            state.undo();
            throw new IllegalArgumentException(placement + " does not fit beside the placements so far.");
        }
        state.commit();
        placements.add(placement);
    }

    /** Returns whether every lecture is placed. */
    public boolean isComplete() {
        return placements.size() == seminar.lectures();
    }

    /** Returns the placements so far. */
    public Schedule schedule() {
        return Schedule.of(placements);
    }

    /** What further lectures could mend does not count against a placement. */
    private boolean place(Placement placement) {
        int lecture = position(Axis.LECTURE, placement);
        int lecturer = position(Axis.LECTURER, placement);
        if (state.start(lecture) >= 0 || state.candidacies.of(lecture, lecturer) < 0) {
            return false;
        }
        state.place(lecture, lecturer, position(Axis.ROOM, placement), position(Axis.SLOT, placement));
        return state.broken() == state.mendableExcess();
    }

    private int position(Axis axis, Placement placement) {
        return seminar.seminar().indexOf(axis, placement.id(axis));
    }
}
