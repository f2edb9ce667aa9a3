package org.lectern.explain.remedy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Room;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.Slot;
import org.lectern.presolve.SubSeminar;

/** A seminar without costs from which rules are taken out. The model's builders can only add them. */
final class LoosenedSeminar {
    private final Seminar seminar;
    private final List<Apart> apart;
    private final List<Before> before;
    private final List<Rule> rules;
    private final Map<String, Lecture> lectures = new LinkedHashMap<>();
    private final Map<String, Lecturer> lecturers = new LinkedHashMap<>();
    private final Map<String, Room> rooms = new LinkedHashMap<>();
    private boolean anyNumberAtOnce;

    private LoosenedSeminar(Seminar seminar) {
        this.seminar = seminar;
        apart = new ArrayList<>(seminar.apart());
        before = new ArrayList<>(seminar.before());
        rules = new ArrayList<>(seminar.rules());
        seminar.lectures().forEach(lecture -> lectures.put(lecture.id(), lecture));
        seminar.lecturers().forEach(lecturer -> lecturers.put(lecturer.id(), lecturer));
        seminar.rooms().forEach(room -> rooms.put(room.id(), room));
    }

    static Seminar without(Seminar seminar, List<Restriction> rules) {
        LoosenedSeminar loosened = new LoosenedSeminar(seminar);
        rules.forEach(rule -> rule.loosen().accept(loosened));
        return loosened.build();
    }

    void drop(Apart group) {
        apart.remove(group);
    }

    void drop(Before rule) {
        before.removeIf(rule::equals);
    }

    void drop(Rule rule) {
        rules.remove(rule);
    }

    void liftParallelLimit() {
        anyNumberAtOnce = true;
    }

    void lecture(String id, UnaryOperator<Lecture.Builder> change) {
        lectures.computeIfPresent(
                id, (unused, old) -> change.apply(old.toBuilder()).build());
    }

    void lecturer(String id, UnaryOperator<Lecturer.Builder> change) {
        lecturers.computeIfPresent(
                id, (unused, old) -> change.apply(old.toBuilder()).build());
    }

    void open(String room) {
        rooms.computeIfPresent(
                room,
                (unused, old) ->
                        old.toBuilder().available(slots()).unavailable().build());
    }

    List<String> slots() {
        return seminar.ids(Axis.SLOT);
    }

    void unpin(String id) {
        lectures.computeIfPresent(
                id,
                (unused, old) -> bare(old)
                        .audience(old.audience().orElse(0))
                        .needs(old.needs())
                        .rooms(old.rooms().map(List::copyOf).orElse(List.copyOf(rooms.keySet())))
                        .build());
    }

    void allowAnyRoom(String id) {
        lecture(id, lecture -> lecture.audience(0).needs().rooms(rooms.keySet()));
    }

    /** Adds a room that is always open and suits all, for the lectures that have no list of rooms. */
    void addRoom() {
        String id = unused("room", rooms);
        List<String> features = lectures.values().stream()
                .flatMap(lecture -> lecture.needs().stream())
                .toList();
        rooms.put(id, Room.builder(id).features(features).build());
    }

    /** Gives a lecture someone of its own, who is always free, in place of all its people. */
    void replacePeople(String id) {
        String substitute = unused("substitute for " + id, lecturers);
        lecturers.put(substitute, Lecturer.builder(substitute).build());
        lecture(
                id,
                lecture -> lecture.lecturers(substitute).pinLecturer(substitute).coPresenters());
    }

    private static Lecture.Builder bare(Lecture old) {
        Lecture.Builder lecture = Lecture.builder(old.id())
                .lecturers(old.lecturers())
                .coPresenters(old.coPresenters())
                .length(old.length())
                .unavailable(old.availability().unavailable());
        old.track().ifPresent(lecture::track);
        old.minutes().ifPresent(lecture::minutes);
        old.tags().forEach(lecture::tag);
        return old.availability().available().map(lecture::available).orElse(lecture);
    }

    private static String unused(String id, Map<String, ?> taken) {
        return taken.containsKey(id) ? unused(id + "'", taken) : id;
    }

    private Seminar build() {
        Seminar.Builder copy = SubSeminar.settingsOf(seminar);
        for (Slot slot : seminar.slots()) {
            copy.slot(
                    anyNumberAtOnce
                            ? slot.toBuilder().maxParallel(lectures.size()).build()
                            : slot);
        }
        rooms.values().forEach(copy::room);
        lecturers.values().forEach(copy::lecturer);
        lectures.values().forEach(copy::lecture);
        SubSeminar.keepPairsAndTags(seminar, copy);
        apart.forEach(copy::apart);
        rules.forEach(copy::rule);
        before.forEach(rule -> copy.before(rule.first(), rule.second()));
        return copy.build();
    }
}
