package org.lectern.explain;

import java.util.ArrayList;
import java.util.List;
import org.lectern.Conflict;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;

/** Finds the causes of infeasibility that show without a search. */
public final class Obstacles {
    private Obstacles() {}

    public static List<Conflict> in(Seminar seminar) {
        List<Conflict> found = new ArrayList<>();
        for (Lecture lecture : seminar.lectures()) {
            if (lecture.lecturers().isEmpty()) {
                found.add(Conflict.of(
                        List.of(lecture.id()), "\"" + lecture.label() + "\" has no lecturer. Add one.", true));
            }
        }
        return found;
    }
}
