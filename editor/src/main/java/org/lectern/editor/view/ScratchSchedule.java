package org.lectern.editor.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.Measure;
import org.lectern.solver.IndexedSeminar;
import org.lectern.state.Objections;
import org.lectern.state.Occupancy;
import org.lectern.state.ScheduleState;
import org.lectern.text.Words;

/** A copy of the schedule to try placements on. It may break rules, and says in a few words what stands in a place's way. */
final class ScratchSchedule {
    static final String ROOM_TAKEN = "The room is taken";
    private static final int MOST_NAMED = 2;

    final IndexedSeminar indexed;
    private final Seminar seminar;
    private final ScheduleState state;
    private final Occupancy occupancy;
    private final Objections objections;
    private final Map<Rule, String> labels = new HashMap<>();

    ScratchSchedule(Seminar seminar) {
        this.seminar = seminar;
        state = ScheduleState.of(LectureDomains.of(seminar));
        indexed = state.domains.indexed;
        occupancy = state.occupancy();
        objections = state.objections();
    }

    /** Returns a lecture's lecturer, room and start, or none. */
    int[] at(int lecture) {
        return state.start(lecture) < 0
                ? new int[0]
                : new int[] {state.lecturer(lecture), state.room(lecture), state.start(lecture)};
    }

    void set(int lecture, int[] at) {
        if (at.length > 0) {
            state.place(lecture, at[0], at[1], at[2]);
        } else {
            state.lift(lecture);
        }
        state.commit();
    }

    long cost() {
        return state.cost();
    }

    long mendableExcess() {
        return state.mendableExcess();
    }

    /** Returns the cost with a lecture placed that now is not. */
    long costWith(int lecture, int lecturer, int room, int slot) {
        state.place(lecture, lecturer, room, slot);
        long cost = state.cost();
        state.undo();
        return cost;
    }

    /** Returns what forbids a start to a lecture that is not placed, whatever the room. */
    @Nullable
    String againstTime(int lecture, int lecturer, int slot) {
        Lecture own = seminar.lectures().get(lecture);
        int length = indexed.length(lecture, slot);
        if (length > seminar.longestFrom(slot)) {
            return "Runs past a break or the end";
        }
        if (own.pinSlot().filter(pin -> seminar.indexOf(Axis.SLOT, pin) != slot).isPresent()) {
            return "The seminar pins its start";
        }
        if (own.pinLecturer()
                .filter(pin -> seminar.indexOf(Axis.LECTURER, pin) != lecturer)
                .isPresent()) {
            return "The seminar pins its lecturer";
        }
        for (int person : state.domains.people(state.candidacies.of(lecture, lecturer))) {
            String name = seminar.lecturers().get(person).label();
            int other = holder(filled -> occupancy.withPerson(person, filled), slot, length);
            if (!indexed.isLecturerFree(person, slot, length)) {
                return name + " is away";
            }
            if (other >= 0) {
                return name + " is in " + title(other);
            }
            if (occupancy.isLoadFull(person)) {
                return name + " gives at most " + indexed.maxLectures(person);
            }
        }
        if (!indexed.canStart(lecture, slot)) {
            return "It may not run then";
        }
        for (int filled = slot; filled < slot + length; filled++) {
            if (occupancy.isParallelFull(filled)) {
                return "At most " + indexed.maxParallel(filled) + " may run at once";
            }
        }
        return objection(lecture, lecturer, 0, slot, false);
    }

    /** Returns what else forbids it a place. Rules that more lectures could mend forbid what takes them past an excess. */
    @Nullable
    String againstRoom(int lecture, int lecturer, int room, int slot, long mendableExcess) {
        int length = indexed.length(lecture, slot);
        if (!state.allows(lecture, lecturer, room, slot)) {
            return indexed.isRoomFree(room, slot, length) ? "Not a room that it may use" : "The room is closed";
        }
        // The grid shows by whom.
        if (holder(filled -> occupancy.inRoom(room, filled), slot, length) >= 0) {
            return ROOM_TAKEN;
        }
        String objection = objection(lecture, lecturer, room, slot, true);
        if (objection != null
                || state.mendableExcess() + objections.mendableChange(lecture, lecturer, room, slot)
                        <= mendableExcess) {
            return objection;
        }
        return objections
                .mendableRule(lecture, lecturer, room, slot)
                .map(this::label)
                .orElse("Breaks a rule where the other was");
    }

    private @Nullable String objection(int lecture, int lecturer, int room, int slot, boolean ofRoom) {
        List<Objections.Objection> found = new ArrayList<>(1);
        objections.object(lecture, lecturer, room, slot, ofRoom, other -> false, objection -> !found.add(objection));
        if (found.isEmpty()) {
            return null;
        }
        List<Integer> others = found.get(0).lectures();
        String whom = others.size() > MOST_NAMED
                ? Words.count(others.size(), "lecture")
                : Words.and(others.stream().map(this::title).toList());
        return label(found.get(0).rule()) + (others.isEmpty() ? "" : " (with " + whom + ")");
    }

    /** The whole sentence of a rule without a name would not fit in a place. */
    private String label(Rule rule) {
        return labels.computeIfAbsent(
                rule,
                unused -> rule.name()
                        .filter(name -> !name.isBlank())
                        .orElse((rule.each().isEmpty() ? "Must " : "Those of a " + Words.and(rule.each()) + " must ")
                                + Measure.of(rule.kind()).demand(rule)));
    }

    private String title(int lecture) {
        return "\"" + seminar.lectures().get(lecture).label() + "\"";
    }

    private static int holder(IntUnaryOperator inSlot, int slot, int length) {
        return IntStream.range(slot, slot + length)
                .map(inSlot)
                .filter(other -> other >= 0)
                .findFirst()
                .orElse(-1);
    }
}
