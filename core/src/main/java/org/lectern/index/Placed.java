package org.lectern.index;

import java.util.ArrayList;
import java.util.List;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Room;
import org.lectern.model.Seminar;

/** A placement whose ids exist. It fills the slots from {@code start} up to, but without, {@code end}. */
public record Placed(Placement placement, Lecture lecture, Room room, List<String> people, int start, int end) {
    public static Placed of(Seminar seminar, Placement placement) {
        Lecture lecture = seminar.lecture(placement.lecture());
        List<String> people = new ArrayList<>(lecture.coPresenters());
        if (!people.contains(placement.lecturer())) {
            people.add(0, placement.lecturer());
        }
        int start = seminar.indexOf(Axis.SLOT, placement.slot());
        int end = start + Math.min(seminar.length(lecture, start), seminar.longestFrom(start));
        return new Placed(placement, lecture, seminar.room(placement.room()), people, start, end);
    }

    /** Returns the values that the lecture has here for an attribute or a tag. */
    public List<String> values(Seminar seminar, String attribute) {
        return switch (attribute) {
            case "lecturer" -> people;
            case "room" -> List.of(room.id());
            case "building" -> List.of(room.building().orElse(""));
            case "start" -> List.of(placement.slot());
            case "slot" -> seminar.ids(Axis.SLOT).subList(start, end);
            case "day" -> List.of(seminar.day(start));
            case "block" -> List.of(seminar.block(start));
            case "track" -> lecture.track().map(List::of).orElse(List.of());
            case "session" ->
                seminar.tags().contains(attribute)
                        ? lecture.tags().getOrDefault(attribute, List.of())
                        : List.of(seminar.block(start) + "/" + room.id());
            default -> lecture.tags().getOrDefault(attribute, List.of());
        };
    }

    public boolean overlaps(Placed other) {
        return start < other.end && other.start < end;
    }
}
