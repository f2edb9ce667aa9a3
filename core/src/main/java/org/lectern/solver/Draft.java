package org.lectern.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;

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
    private final List<Placement> placements = new ArrayList<>();
    private final List<BitSet> roomBusy;
    private final List<BitSet> personBusy;
    private final List<BitSet> lectureBarred;
    private final int[] loads;
    private final int[] running;

    /** Starts with no lecture placed. */
    public Draft(IndexedSeminar seminar) {
        this.seminar = seminar;
        roomBusy = noSlots(seminar.rooms());
        personBusy = noSlots(seminar.lecturers());
        lectureBarred = noSlots(seminar.lectures());
        loads = new int[seminar.lecturers()];
        running = new int[seminar.slots()];
        for (Before rule : seminar.seminar().before()) {
            if (rule.first().equals(rule.second())) {
                bar(rule.first(), 0, seminar.slots());
            }
        }
    }

    /** Returns whether a lecture that is not yet placed can be placed so, beside those that are. */
    public boolean fits(Placement placement) {
        int lecture = position(Axis.LECTURE, placement);
        int start = position(Axis.SLOT, placement);
        BitSet room = roomBusy.get(position(Axis.ROOM, placement));
        int[] people = people(placement);
        for (int slot = start; slot < start + seminar.length(lecture); slot++) {
            if (room.get(slot) || lectureBarred.get(lecture).get(slot) || running[slot] >= seminar.maxParallel(slot)) {
                return false;
            }
            for (int person : people) {
                if (personBusy.get(person).get(slot) || loads[person] >= seminar.maxLectures(person)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adds a placement, or throws {@link IllegalArgumentException} unless it {@link #fits}. */
    public void add(Placement placement) {
        if (!fits(placement)) {
            throw new IllegalArgumentException(placement + " does not fit beside the placements so far.");
        }
        placements.add(placement);
        int start = position(Axis.SLOT, placement);
        int end = start + seminar.length(position(Axis.LECTURE, placement));
        roomBusy.get(position(Axis.ROOM, placement)).set(start, end);
        for (int person : people(placement)) {
            personBusy.get(person).set(start, end);
            loads[person]++;
        }
        for (int slot = start; slot < end; slot++) {
            running[slot]++;
        }
        barOthers(placement.lecture(), start, end);
        bar(placement.lecture(), 0, seminar.slots());
    }

    /** Returns whether every lecture is placed. */
    public boolean isComplete() {
        return placements.size() == seminar.lectures();
    }

    /** Returns the placements so far. */
    public Schedule schedule() {
        return Schedule.of(placements);
    }

    private void barOthers(String placed, int start, int end) {
        for (Apart group : seminar.seminar().apart()) {
            if (group.penalty().isEmpty() && group.lectures().contains(placed)) {
                group.lectures().forEach(other -> bar(other, start, end));
            }
        }
        for (Before rule : seminar.seminar().before()) {
            if (rule.first().equals(placed)) {
                bar(rule.second(), 0, end);
            } else if (rule.second().equals(placed)) {
                bar(rule.first(), start, seminar.slots());
            }
        }
    }

    private void bar(String lecture, int from, int to) {
        lectureBarred.get(seminar.seminar().indexOf(Axis.LECTURE, lecture)).set(from, to);
    }

    private int[] people(Placement placement) {
        int[] others = seminar.coPresenters(position(Axis.LECTURE, placement));
        int[] people = Arrays.copyOf(others, others.length + 1);
        people[others.length] = position(Axis.LECTURER, placement);
        return people;
    }

    private int position(Axis axis, Placement placement) {
        return seminar.seminar().indexOf(axis, placement.id(axis));
    }

    private static List<BitSet> noSlots(int count) {
        return Stream.generate(BitSet::new).limit(count).toList();
    }
}
