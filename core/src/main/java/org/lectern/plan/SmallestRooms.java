package org.lectern.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Evaluator;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Terms;

/**
 * Breaks ties between rooms: an audience gets the smallest room that suits it, wherever that keeps every rule and costs
 * no more. It is no cost, so that a seminar's costs are those that its author gave.
 */
final class SmallestRooms {
    private static final int MOST_TRIES = 20_000;

    private final Seminar seminar;
    private final IndexedSeminar indexed;
    private final Evaluator evaluator;
    private int tries;

    private SmallestRooms(IndexedSeminar indexed) {
        this.indexed = indexed;
        seminar = indexed.seminar();
        evaluator = new Evaluator(indexed, Terms.PLAIN);
    }

    /** Takes a valid schedule of all lectures. Returns nothing where the seminar has no audiences and seats to go by. */
    static Optional<Schedule> of(Seminar seminar, Schedule schedule) {
        if (seminar.lectures().stream().allMatch(lecture -> lecture.audience().isEmpty())
                || seminar.rooms().stream()
                                .flatMapToInt(room -> room.capacity().stream())
                                .distinct()
                                .count()
                        < 2) {
            return Optional.empty();
        }
        return Optional.of(new SmallestRooms(IndexedSeminar.of(seminar)).improve(schedule));
    }

    private Schedule improve(Schedule schedule) {
        for (Placement at : schedule.placements()) {
            evaluator.place(
                    seminar.indexOf(Axis.LECTURE, at.lecture()),
                    seminar.indexOf(Axis.LECTURER, at.lecturer()),
                    seminar.indexOf(Axis.ROOM, at.room()),
                    seminar.indexOf(Axis.SLOT, at.slot()));
        }
        evaluator.commit();
        // A rule may keep a track or a course in one room, so those also move as one.
        Map<Object, List<Integer>> units = new LinkedHashMap<>();
        for (int n = 0; n < indexed.lectures(); n++) {
            Lecture lecture = seminar.lectures().get(n);
            List<Object> keys = new ArrayList<>(List.of(n));
            lecture.track().ifPresent(keys::add);
            keys.addAll(lecture.tags().entrySet());
            for (Object key : keys) {
                units.computeIfAbsent(key, unused -> new ArrayList<>()).add(n);
            }
        }
        for (boolean changed = true; changed; ) {
            changed = false;
            for (List<Integer> unit : units.values()) {
                for (int room = 0; room < indexed.rooms() && tries < MOST_TRIES; room++) {
                    changed |= seats(room) < seats(evaluator.room(unit.get(0))) && exchange(unit, room);
                }
            }
        }
        return evaluator.schedule();
    }

    /** Moves lectures from the first one's room into a smaller one. Those that are in their way take the room that they leave. */
    private boolean exchange(List<Integer> unit, int smaller) {
        int larger = evaluator.room(unit.get(0));
        List<Integer> leaving = unit.stream()
                .filter(lecture -> evaluator.room(lecture) == larger)
                .toList();
        if (seminar.rooms().get(larger).capacity().isEmpty()
                || !leaving.stream()
                        .map(seminar.lectures()::get)
                        .allMatch(lecture -> lecture.audience().isPresent()
                                && seminar.rooms().get(smaller).suits(lecture))) {
            return false;
        }
        tries += leaving.size();
        List<Integer> coming = IntStream.range(0, indexed.lectures())
                .filter(other -> evaluator.room(other) == smaller
                        && leaving.stream().anyMatch(lecture -> overlap(lecture, other)))
                .boxed()
                .toList();
        if (weight(leaving) <= weight(coming)) {
            return false;
        }
        leaving.forEach(
                lecture -> evaluator.place(lecture, evaluator.lecturer(lecture), smaller, evaluator.slot(lecture)));
        coming.forEach(
                lecture -> evaluator.place(lecture, evaluator.lecturer(lecture), larger, evaluator.slot(lecture)));
        if (evaluator.costChange() > 0 || evaluator.broken() > 0) {
            evaluator.undo();
            return false;
        }
        evaluator.commit();
        return true;
    }

    /** Every exchange lowers the sum of seats for each listener, so the search ends. */
    private long weight(List<Integer> lectures) {
        return lectures.stream()
                .flatMapToInt(lecture -> seminar.lectures().get(lecture).audience().stream())
                .mapToLong(audience -> Integer.MAX_VALUE / (audience + 1L))
                .sum();
    }

    private boolean overlap(int one, int other) {
        return evaluator.slot(one) < end(other) && evaluator.slot(other) < end(one);
    }

    private int end(int lecture) {
        return evaluator.slot(lecture) + indexed.length(lecture, evaluator.slot(lecture));
    }

    private int seats(int room) {
        return seminar.rooms().get(room).capacity().orElse(Integer.MAX_VALUE);
    }
}
