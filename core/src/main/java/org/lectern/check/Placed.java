package org.lectern.check;

import java.util.ArrayList;
import java.util.List;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Room;
import org.lectern.model.Seminar;

/** A placement whose ids exist. It fills the slots from {@code start} up to, but without, {@code end}. */
record Placed(Placement placement, Lecture lecture, Room room, List<String> people, int start, int end) {
    static Placed of(Seminar seminar, Placement placement) {
        Lecture lecture = seminar.lecture(placement.lecture());
        List<String> people = new ArrayList<>(lecture.coPresenters());
        if (!people.contains(placement.lecturer())) {
            people.add(0, placement.lecturer());
        }
        int start = seminar.indexOf(Axis.SLOT, placement.slot());
        int end = start + Math.min(lecture.length(), seminar.slots().size() - start);
        return new Placed(placement, lecture, seminar.room(placement.room()), people, start, end);
    }
}
