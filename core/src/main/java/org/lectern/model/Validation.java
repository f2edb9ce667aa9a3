package org.lectern.model;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.lectern.model.Mistake.Part;

/** Finds the dangling references, repeats and negative counts of a seminar. */
final class Validation {
    private final Ids ids;
    private final Timeline timeline;
    private final Mistakes mistakes;
    private Part part = Part.SETTINGS;
    private int index;
    private boolean toldOfTimes;

    private Validation(Ids ids, Timeline timeline, Mistakes mistakes) {
        this.ids = ids;
        this.timeline = timeline;
        this.mistakes = mistakes;
    }

    static void check(Seminar.Builder seminar, Ids ids, Timeline timeline, Mistakes mistakes) {
        new Validation(ids, timeline, mistakes).check(seminar);
    }

    private void check(Seminar.Builder seminar) {
        count("maxParallel", seminar.maxParallel);
        for (Slot slot : seminar.slots) {
            next(Part.SLOTS);
            count("maxParallel", slot.maxParallel());
        }
        for (Room room : seminar.rooms) {
            next(Part.ROOMS);
            count("capacity", room.capacity());
            check(room.availability());
        }
        for (Lecturer lecturer : seminar.lecturers) {
            next(Part.LECTURERS);
            count("maxLectures", lecturer.maxLectures());
            check(lecturer.availability());
        }
        for (Lecture lecture : seminar.lectures) {
            next(Part.LECTURES);
            check(lecture);
        }
        for (Apart apart : seminar.apart) {
            next(Part.APART);
            knownOnce("lectures", Axis.LECTURE, apart.lectures());
            if (apart.penalty().isPresent() && apart.penalty().get().signum() < 0) {
                add("penalty", "the penalty " + apart.penalty().get() + " is negative. Use 0 or more.");
            }
        }
        for (Before before : seminar.before) {
            next(Part.BEFORE);
            known("", Axis.LECTURE, List.of(before.first(), before.second()));
        }
        for (SimilarPair pair : seminar.similar) {
            next(Part.SIMILAR);
            if (!seminar.excerpt) {
                knownOnce("", Axis.LECTURE, List.of(pair.lecture(), pair.other()));
            }
            if (pair.strength() < 1) {
                add("", "a strength of " + pair.strength() + " is too low. Use a whole number above 0.");
            }
        }
    }

    private void check(Lecture lecture) {
        knownOnce("lecturers", Axis.LECTURER, lecture.lecturers());
        knownOnce("with", Axis.LECTURER, lecture.coPresenters());
        if (!lecture.coPresenters().isEmpty()) {
            Set<String> candidates = new HashSet<>(lecture.lecturers());
            for (String person : lecture.coPresenters()) {
                if (candidates.contains(person)) {
                    add("with", "\"" + person + "\" is both a candidate and a co-presenter. Keep one of the two.");
                }
            }
        }
        if (lecture.length() < 1) {
            add("length", "a length of " + lecture.length() + " is too short. A lecture fills at least 1 slot.");
        }
        lecture.minutes().ifPresent(minutes -> checkMinutes(minutes, lecture.length()));
        for (String tag : lecture.tags().keySet()) {
            if (tag.isBlank() || Ids.isBuiltIn(tag)) {
                add(
                        "tags",
                        "\"" + tag + "\" cannot name a tag, as it is "
                                + (tag.isBlank() ? "empty" : "an attribute that Lectern knows")
                                + ". Choose another name.");
            }
        }
        count("audience", lecture.audience());
        known("rooms", Axis.ROOM, lecture.rooms().orElse(Set.of()));
        check(lecture.availability());
        known("pin.slot", Axis.SLOT, lecture.pinSlot());
        known("pin.room", Axis.ROOM, lecture.pinRoom());
        known("pin.lecturer", Axis.LECTURER, lecture.pinLecturer());
    }

    private void checkMinutes(int minutes, int length) {
        if (minutes < 1) {
            add("minutes", minutes + " minutes are too short. A lecture lasts at least 1 minute.");
        } else if (length > 1) {
            add("minutes", "the lecture has both minutes and a length in slots. Keep one of the two.");
        } else if (!toldOfTimes && timeline.lackOfTimes().isPresent()) {
            toldOfTimes = true;
            add("minutes", timeline.lackOfTimes().get());
        }
    }

    private void check(Availability availability) {
        known("available", Axis.SLOT, availability.available().orElse(Set.of()));
        known("unavailable", Axis.SLOT, availability.unavailable());
    }

    private void count(String key, OptionalInt count) {
        if (count.orElse(0) < 0) {
            add(key, count.getAsInt() + " is negative. Use 0 or more, or leave it out.");
        }
    }

    private void known(String key, Axis axis, Optional<String> id) {
        if (id.isPresent()) {
            known(key, axis, List.of(id.get()));
        }
    }

    private void known(String key, Axis axis, Collection<String> names) {
        for (String id : names) {
            if (ids.position(axis, id) < 0) {
                add(key, mistakes.unknown(ids, axis, id));
            }
        }
    }

    private void knownOnce(String key, Axis axis, List<String> names) {
        known(key, axis, names);
        Set<String> seen = new HashSet<>();
        for (String id : names) {
            if (!seen.add(id)) {
                add(key, "\"" + id + "\" is listed twice.");
            }
        }
    }

    private void next(Part list) {
        index = list == part ? index + 1 : 0;
        part = list;
    }

    private void add(String key, String message) {
        mistakes.add(part, index, key, message);
    }
}
