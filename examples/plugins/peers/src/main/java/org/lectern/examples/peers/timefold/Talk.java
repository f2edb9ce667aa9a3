package org.lectern.examples.peers.timefold;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.model.Placement;
import org.lectern.solver.IndexedSeminar;

/** A lecture to plan. Its own rules narrow its value ranges, so no move is spent on breaking them. */
@PlanningEntity
@SuppressWarnings("NullAway.Init") // Timefold makes clones with the empty constructor, and sets the variables.
public class Talk {
    @PlanningId
    private Integer lecture;

    private IndexedSeminar seminar;

    @ValueRangeProvider(id = "lecturers")
    private List<Integer> lecturers;

    @ValueRangeProvider(id = "rooms")
    private List<Integer> rooms;

    @ValueRangeProvider(id = "starts")
    private List<Integer> starts;

    @PlanningVariable(valueRangeProviderRefs = "lecturers")
    private Integer lecturer;

    @PlanningVariable(valueRangeProviderRefs = "rooms")
    private Integer room;

    @PlanningVariable(valueRangeProviderRefs = "starts")
    private Integer start;

    /** For Timefold's clones. */
    public Talk() {}

    Talk(IndexedSeminar seminar, int lecture) {
        this.seminar = seminar;
        this.lecture = lecture;
        lecturers = Arrays.stream(seminar.candidates(lecture)).boxed().toList();
        rooms = Arrays.stream(seminar.allowedRooms(lecture)).boxed().toList();
        starts = IntStream.range(0, seminar.slots())
                .filter(slot -> seminar.canStart(lecture, slot))
                .boxed()
                .toList();
    }

    long choices() {
        return (long) lecturers.size() * rooms.size() * starts.size();
    }

    Integer lecture() {
        return lecture;
    }

    Integer room() {
        return room;
    }

    Integer start() {
        return start;
    }

    int end() {
        return start + seminar.length(lecture);
    }

    List<Integer> slots() {
        List<Integer> slots = new ArrayList<>(end() - start);
        for (int slot = start; slot < end(); slot++) {
            slots.add(slot);
        }
        return slots;
    }

    List<Integer> people() {
        List<Integer> people = new ArrayList<>(2);
        people.add(lecturer);
        for (int person : seminar.coPresenters(lecture)) {
            people.add(person);
        }
        return people;
    }

    /** Returns how many of the lecturer and the room are away. */
    int absences() {
        int length = seminar.length(lecture);
        return (seminar.isLecturerFree(lecturer, start, length) ? 0 : 1)
                + (seminar.isRoomFree(room, start, length) ? 0 : 1);
    }

    long cost() {
        return seminar.cost(lecture, lecturer, room, start);
    }

    Placement placement() {
        return seminar.placement(lecture, lecturer, room, start);
    }
}
