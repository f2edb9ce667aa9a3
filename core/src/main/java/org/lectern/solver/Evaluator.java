package org.lectern.solver;

import java.util.Set;
import org.lectern.model.Schedule;
import org.lectern.presolve.LectureDomains;
import org.lectern.state.ScheduleState;

/**
 * A schedule that changes one lecture at a time, and always knows its cost and how far it is from valid. It knows every
 * rule of this release and will know those of later ones, so a search needs no code about any:
 *
 * <pre>{@code
 * evaluator.place(lecture, lecturer, room, slot);
 * if (evaluator.costChange() < 0 && evaluator.brokenChange() <= 0) evaluator.commit(); else evaluator.undo();
 * }</pre>
 *
 * <p>Lectures, lecturers, rooms and slots are positions, as in {@link IndexedSeminar}. A change takes time in proportion
 * to the groups that the lecture is in, and less where only its cost is asked for. An evaluator is for one thread.
 */
public final class Evaluator {
    /** The features that an evaluator honours. A later release adds to it, so a solver can return it as its own. */
    public static final Set<Feature> FEATURES = Set.of(Feature.values());

    private final ScheduleState state;

    /** Starts with no lecture placed, on the terms of a run: see {@link Run#indexed()} and {@link Run#terms()}. */
    public Evaluator(IndexedSeminar seminar, Terms terms) {
        LectureDomains domains = LectureDomains.of(seminar.seminar());
        state = new ScheduleState(domains, domains.groupings, terms);
    }

    /**
     * Starts from a schedule, such as {@link Run#best()}. It may leave lectures out, and break rules.
     *
     * @throws IllegalArgumentException where it has an id that the seminar has not, or a lecturer who is not the lecture's
     */
    public Evaluator(IndexedSeminar seminar, Terms terms, Schedule start) {
        this(seminar, terms);
        state.adopt(start);
        state.commit();
    }

    /**
     * Places a lecture, or moves it if it is placed. Any room and slot are taken, and count as broken where they are not
     * allowed.
     *
     * @throws IllegalArgumentException where the lecturer is not among the lecture's
     */
    public void place(int lecture, int lecturer, int room, int slot) {
        state.place(lecture, lecturer, room, slot);
    }

    /** Takes a lecture out, if it is placed. */
    public void lift(int lecture) {
        state.lift(lecture);
    }

    /** Makes the changes so far final. Until then they are remembered, so call this or {@link #undo} after each move. */
    public void commit() {
        state.commit();
    }

    /** Takes back every change since the last {@link #commit}, sooner than making the opposite changes would. */
    public void undo() {
        state.undo();
    }

    /** Returns the cost in units as the run counts it: tables, unsuitable rooms, wishes, and the prices of the terms. */
    public long cost() {
        return state.cost();
    }

    /** Returns by how much rules are broken, lectures that may not be left out included. It is 0 just when the run takes the schedule. */
    public long broken() {
        return state.broken();
    }

    /** Returns the change in {@link #cost} since the last {@link #commit}. */
    public long costChange() {
        return state.costChange();
    }

    /** Returns the change in {@link #broken} since the last {@link #commit}. */
    public long brokenChange() {
        return state.brokenChange();
    }

    /** Returns whether a placement keeps the lecture's own rules, such as pins and availability, whatever the others do. */
    public boolean allows(int lecture, int lecturer, int room, int slot) {
        return state.allows(lecture, lecturer, room, slot);
    }

    /** Returns who gives a lecture, or -1 where it is not placed. */
    public int lecturer(int lecture) {
        return state.lecturer(lecture);
    }

    /** Returns a lecture's room, or -1 where it is not placed. */
    public int room(int lecture) {
        return state.room(lecture);
    }

    /** Returns the slot in which a lecture starts, or -1 where it is not placed. */
    public int slot(int lecture) {
        return state.start(lecture);
    }

    /** Returns the placements as they are. */
    public Schedule schedule() {
        return state.schedule();
    }
}
