package org.lectern.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.explain.Rule.Kind;
import org.lectern.model.Apart;
import org.lectern.model.Before;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Room;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/** Lists the rules of a seminar that could hold its lectures back. */
final class Rulebook {
    private final Leeway leeway;
    private final Seminar seminar;
    private final Names names;
    private final List<Rule> rules = new ArrayList<>();
    private final Links involved;

    private Rulebook(Leeway leeway) {
        this.leeway = leeway;
        seminar = leeway.seminar;
        names = new Names(leeway);
        involved = new Links(leeway.load.length);
        for (int k = 0; k < leeway.length.length; k++) {
            for (int person : people(k)) {
                involved.add(person, k);
            }
        }
    }

    static List<Rule> of(Leeway leeway) {
        Rulebook book = new Rulebook(leeway);
        book.addRulesBetweenLectures();
        IntStream.range(0, leeway.length.length).forEach(book::addLecture);
        IntStream.range(0, leeway.load.length).forEach(book::addPerson);
        book.addRoomsAndLimit();
        return book.rules;
    }

    private int[] people(int lecture) {
        return IntStream.concat(IntStream.of(leeway.candidates[lecture]), IntStream.of(leeway.coPresenters[lecture]))
                .toArray();
    }

    private void add(Kind kind, String subject, String predicate, String remedy, Consumer<Loosened> loosen) {
        rules.add(new Rule(kind, subject, predicate, remedy, loosen));
    }

    private void addRulesBetweenLectures() {
        for (Before rule : seminar.before().stream().distinct().toList()) {
            String first = Names.of(seminar.lecture(rule.first()));
            String second = Names.of(seminar.lecture(rule.second()));
            add(
                    Kind.ORDER,
                    first,
                    "must come before " + second,
                    "drop the rule that " + first + " comes before " + second,
                    loose -> loose.drop(rule));
        }
        for (Apart group : seminar.apart()) {
            BitSet members = leeway.lectures(group.lectures());
            String named = members.cardinality() > Names.FEW ? names.these(members) : names.list(members);
            add(Kind.APART, named, "must be kept apart", "let " + named + " overlap", loose -> loose.drop(group));
        }
    }

    private void addLecture(int k) {
        Lecture lecture = seminar.lectures().get(k);
        String id = lecture.id();
        String name = names.lecture(k);
        List<String> pins = Stream.of(
                        lecture.pinSlot(),
                        lecture.pinRoom().map(room -> seminar.room(room).label()),
                        lecture.pinLecturer()
                                .map(person -> seminar.lecturer(person).label()))
                .flatMap(pin -> pin.stream())
                .toList();
        if (!pins.isEmpty()) {
            add(Kind.PIN, name, "is pinned to " + Words.and(pins), "unpin " + name, loose -> loose.unpin(id));
        }
        if (leeway.roomSet[k] > 0 && lecture.pinRoom().isEmpty()) {
            add(
                    Kind.OWN_ROOMS,
                    name,
                    "can use only " + names.anyRoom(leeway.rooms(k)),
                    "allow " + name + " more rooms",
                    loose -> loose.allowAnyRoom(id));
        }
        BitSet own = leeway.free(lecture.availability());
        if (own.cardinality() < leeway.slots) {
            add(
                    Kind.OWN_SLOTS,
                    name,
                    only("may run", "may not run", own),
                    "allow " + name + " more slots",
                    loose -> loose.lecture(
                            id, one -> one.available(loose.slots()).unavailable()));
        }
        if (IntStream.of(people(k)).anyMatch(person -> involved.size(person) > 1)) {
            List<String> needed = new ArrayList<>(List.of(names.anyPerson(Bits.of(leeway.candidates[k]))));
            IntStream.of(leeway.coPresenters[k]).forEach(person -> needed.add(names.person(person)));
            add(
                    Kind.PERSON,
                    name,
                    "needs " + String.join(", with ", needed),
                    "find someone else for " + name,
                    loose -> loose.replacePeople(id));
        }
        if (lecture.length() > 1) {
            add(
                    Kind.LENGTH,
                    name,
                    "fills " + lecture.length() + " slots in a row",
                    "shorten " + name,
                    loose -> loose.lecture(id, one -> one.length(1)));
        }
    }

    private void addPerson(int number) {
        Lecturer person = seminar.lecturers().get(number);
        String name = person.label();
        if (leeway.load[number] < involved.size(number)) {
            add(
                    Kind.LOAD,
                    name,
                    "gives at most " + Names.count(leeway.load[number], "lecture"),
                    "raise the limit of " + name,
                    loose -> loose.lecturer(person.id(), one -> one.maxLectures(Integer.MAX_VALUE)));
        }
        if (involved.size(number) > 0 && leeway.personFree[number].cardinality() < leeway.slots) {
            add(
                    Kind.AWAY,
                    name,
                    only("is free", "is away", leeway.personFree[number]),
                    "free " + name + " in more slots",
                    loose -> loose.lecturer(
                            person.id(), one -> one.available(loose.slots()).unavailable()));
        }
    }

    private void addRoomsAndLimit() {
        for (int number = 0; number < leeway.roomOpen.length; number++) {
            Room room = seminar.rooms().get(number);
            if (leeway.roomOpen[number].cardinality() < leeway.slots) {
                add(
                        Kind.CLOSED,
                        room.label(),
                        only("is open", "is closed", leeway.roomOpen[number]),
                        "open " + room.label() + " in more slots",
                        loose -> loose.open(room.id()));
            }
        }
        int rooms = leeway.roomOpen.length;
        int least = IntStream.of(leeway.parallel).min().orElse(0);
        if (least < leeway.length.length) {
            boolean everywhere = IntStream.of(leeway.parallel).allMatch(limit -> limit == least);
            add(
                    Kind.PARALLEL,
                    (everywhere ? "" : "in some slots ") + "the parallel limit",
                    "allows only " + Names.count(least, "lecture") + " at once",
                    Kind.PARALLEL.remedy,
                    Loosened::liftParallelLimit);
        }
        add(
                Kind.ROOMS,
                "there",
                rooms == 1 ? "is only 1 room" : "are only " + rooms + " rooms",
                Kind.ROOMS.remedy,
                Loosened::addRoom);
    }

    /** Names the slots, or the others where those are fewer. */
    private String only(String verb, String opposite, BitSet slots) {
        BitSet others = Bits.without(Bits.upTo(leeway.slots), slots);
        if (others.cardinality() < slots.cardinality()) {
            return opposite + " in " + names.slots(others);
        }
        return verb + (slots.isEmpty() ? " in no slot" : " only in " + names.slots(slots));
    }
}
