package org.lectern.check;

import java.util.ArrayList;
import java.util.List;
import org.lectern.index.Placed;
import org.lectern.model.Lecture;
import org.lectern.model.Room;
import org.lectern.text.Words;

/** The parts of sentences that violations and charges share. */
final class Phrases {
    private Phrases() {}

    /** Gives the id beside the title: the reader knows the one, and has to find the other in the file. */
    static String of(Lecture lecture) {
        return "\"" + lecture.label() + "\"" + (lecture.label().equals(lecture.id()) ? "" : " (" + lecture.id() + ")");
    }

    static String of(List<Placed> lectures) {
        return Words.and(lectures.stream().map(placed -> of(placed.lecture())).toList());
    }

    static String sentence(String words) {
        return words.matches("(?s).*[.!?]") ? words : words + ".";
    }

    static String unsuitable(Lecture lecture, Room room) {
        List<String> reasons = new ArrayList<>();
        if (lecture.audience().orElse(0) > room.capacity().orElse(Integer.MAX_VALUE)) {
            reasons.add("has " + Words.count(room.capacity().orElse(0), "seat") + " for an audience of "
                    + lecture.audience().orElse(0));
        }
        List<String> lacking = lecture.needs().stream()
                .filter(need -> !room.features().contains(need))
                .toList();
        if (!lacking.isEmpty()) {
            reasons.add("lacks " + Words.and(lacking));
        }
        return of(lecture) + " is in " + room.label() + ", which " + Words.and(reasons) + ".";
    }
}
