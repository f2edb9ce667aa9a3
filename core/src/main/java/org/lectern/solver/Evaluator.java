package org.lectern.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.lectern.index.Candidacies;
import org.lectern.index.Counters;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.numeric.IntList;
import org.lectern.rule.Grouping;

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

    private final IndexedSeminar seminar;
    private final Candidacies candidacies;
    private final OwnRules own;
    private final Total cost;
    private final Total broken;

    /** The lectures whose changes have not reached {@link #broken} yet. Most moves are given up on their cost alone. */
    private final IntList pending = new IntList(16);

    /** Starts with no lecture placed, on the terms of a run: see {@link Run#indexed()} and {@link Run#terms()}. */
    public Evaluator(IndexedSeminar seminar, Terms terms) {
        this.seminar = seminar;
        candidacies = new Candidacies(seminar.seminar());
        own = new OwnRules(seminar, candidacies, terms.previous());
        List<Grouping> wishes = new ArrayList<>();
        List<Grouping> rules =
                new ArrayList<>(List.of(Grouping.of(candidacies, Rule.apart().forEach("lecturer"))));
        for (Grouping grouping : Grouping.all(candidacies)) {
            (grouping.rule.penalty().isPresent() ? wishes : rules).add(grouping);
        }
        cost = new CostTotal(candidacies, own, seminar.lectures(), wishes, terms);
        broken = new BrokenTotal(candidacies, own, seminar, rules, terms);
        commit();
    }

    /**
     * Places a lecture, or moves it if it is placed. Any room and slot are taken, and count as broken where they are not
     * allowed.
     *
     * @throws IllegalArgumentException where the lecturer is not among the lecture's
     */
    public void place(int lecture, int lecturer, int room, int slot) {
        int candidacy = candidacies.of(lecture, lecturer);
        if (candidacy < 0) {
            throw new IllegalArgumentException("Lecturer " + lecturer + " is no candidate of lecture " + lecture + ".");
        }
        cost.move(lecture, candidacy, room, slot, own.end(candidacy, slot));
        pending.add(lecture);
    }

    /** Takes a lecture out, if it is placed. */
    public void lift(int lecture) {
        cost.move(lecture, -1, -1, -1, -1);
        pending.add(lecture);
    }

    /** Makes the changes so far final. Until then they are remembered, so call this or {@link #undo} after each move. */
    public void commit() {
        catchUp();
        cost.commit();
        broken.commit();
    }

    /** Takes back every change since the last {@link #commit}, sooner than making the opposite changes would. */
    public void undo() {
        pending.clear();
        cost.undo();
        broken.undo();
    }

    /** Returns the cost in units as the run counts it: tables, unsuitable rooms, wishes, and the prices of the terms. */
    public long cost() {
        return cost.value;
    }

    /** Returns by how much rules are broken, lectures that may not be left out included. It is 0 just when the run takes the schedule. */
    public long broken() {
        catchUp();
        return broken.value;
    }

    /** Returns the change in {@link #cost} since the last {@link #commit}. */
    public long costChange() {
        return cost.value - cost.committed;
    }

    /** Returns the change in {@link #broken} since the last {@link #commit}. */
    public long brokenChange() {
        return broken() - broken.committed;
    }

    /** Returns whether a placement keeps the lecture's own rules, such as pins and availability, whatever the others do. */
    public boolean allows(int lecture, int lecturer, int room, int slot) {
        int candidacy = candidacies.of(lecture, lecturer);
        return candidacy >= 0 && own.allows(candidacy, room, slot);
    }

    /** Returns who gives a lecture, or -1 where it is not placed. */
    public int lecturer(int lecture) {
        int candidacy = cost.counters.candidacy(lecture);
        return candidacy < 0 ? -1 : candidacies.lecturer(candidacy);
    }

    /** Returns a lecture's room, or -1 where it is not placed. */
    public int room(int lecture) {
        return cost.counters.room(lecture);
    }

    /** Returns the slot in which a lecture starts, or -1 where it is not placed. */
    public int slot(int lecture) {
        return cost.counters.start(lecture);
    }

    /** Returns the placements as they are. */
    public Schedule schedule() {
        List<Placement> placements = new ArrayList<>();
        for (int lecture = 0; lecture < seminar.lectures(); lecture++) {
            if (slot(lecture) >= 0) {
                placements.add(seminar.placement(lecture, lecturer(lecture), room(lecture), slot(lecture)));
            }
        }
        return Schedule.of(placements);
    }

    private void catchUp() {
        Counters at = cost.counters;
        for (int n = 0; n < pending.size(); n++) {
            int lecture = pending.get(n);
            broken.move(lecture, at.candidacy(lecture), at.room(lecture), at.start(lecture), at.end(lecture));
        }
        pending.clear();
    }
}
