package org.lectern.io.view;

import java.util.List;
import org.lectern.io.Timetable.Entry;
import org.lectern.model.Lecturer;

/** Who is shown with a lecture. An imported talk that lists nobody has a placeholder for its lecturer, who is not. */
public final class Speakers {
    private Speakers() {}

    /** Returns the id of a lecture's placeholder. */
    public static String placeholder(String lecture) {
        return "nobody-" + lecture;
    }

    /** Returns the real people of a lecture, the chosen lecturer first. */
    public static List<Lecturer> of(Entry entry) {
        String nobody = placeholder(entry.lecture().id());
        return entry.people().stream()
                .filter(person -> !person.id().equals(nobody))
                .toList();
    }
}
