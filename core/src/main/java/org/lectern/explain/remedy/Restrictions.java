package org.lectern.explain.remedy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.explain.remedy.Restriction.Category;
import org.lectern.explain.words.Names;
import org.lectern.model.Apart;
import org.lectern.model.Before;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Room;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.RuleWords;
import org.lectern.text.Words;

/** Lists the rules of a seminar that could hold its lectures back. */
final class Restrictions {
    private final LectureDomains domains;
    private final Seminar seminar;
    private final Names names;
    private final List<Restriction> rules = new ArrayList<>();
    private final AdjacencyLists involved;

    private Restrictions(LectureDomains domains) {
        this.domains = domains;
        seminar = domains.seminar;
        names = new Names(domains);
        involved = new AdjacencyLists(domains.load.length);
        for (int k = 0; k < domains.length.length; k++) {
            for (int person : people(k)) {
                involved.add(person, k);
            }
        }
    }

    static List<Restriction> of(LectureDomains domains) {
        Restrictions list = new Restrictions(domains);
        list.addRulesBetweenLectures();
        IntStream.range(0, domains.length.length).forEach(list::addLecture);
        IntStream.range(0, domains.load.length).forEach(list::addPerson);
        list.addRoomsAndLimit();
        return list.rules;
    }

    private int[] people(int lecture) {
        return IntStream.concat(IntStream.of(domains.candidates[lecture]), IntStream.of(domains.coPresenters[lecture]))
                .toArray();
    }

    private void add(Category kind, String subject, String predicate, String remedy, Consumer<LoosenedSeminar> loosen) {
        rules.add(new Restriction(kind, subject, predicate, remedy, loosen));
    }

    private void addRulesBetweenLectures() {
        for (Rule rule : seminar.rules()) {
            String sentence = RuleWords.sentence(seminar, rule);
            boolean named = rule.name().filter(name -> !name.isBlank()).isPresent();
            add(
                    Category.RULE,
                    named ? names.rule(rule) + " says that the" : "the",
                    sentence.substring(sentence.indexOf(' ') + 1),
                    "drop " + names.rule(rule) + " or give it a penalty",
                    loose -> loose.drop(rule));
        }
        for (Before rule : seminar.before().stream().distinct().toList()) {
            String first = Names.of(seminar.lecture(rule.first()));
            String second = Names.of(seminar.lecture(rule.second()));
            add(
                    Category.ORDER,
                    first,
                    "must come before " + second,
                    "drop the rule that " + first + " comes before " + second,
                    loose -> loose.drop(rule));
        }
        for (Apart group : seminar.apart()) {
            BitSet members = domains.lectures(group.lectures());
            String named = members.cardinality() > Names.FEW ? names.these(members) : names.list(members);
            add(Category.APART, named, "must be kept apart", "let " + named + " overlap", loose -> loose.drop(group));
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
            add(Category.PIN, name, "is pinned to " + Words.and(pins), "unpin " + name, loose -> loose.unpin(id));
        }
        if (domains.roomSet[k] > 0 && lecture.pinRoom().isEmpty()) {
            add(
                    Category.OWN_ROOMS,
                    name,
                    "can use only " + names.anyRoom(domains.rooms(k)),
                    "allow " + name + " more rooms",
                    loose -> loose.allowAnyRoom(id));
        }
        BitSet own = domains.free(lecture.availability());
        if (own.cardinality() < domains.slots) {
            add(
                    Category.OWN_SLOTS,
                    name,
                    only("may run", "may not run", own),
                    "allow " + name + " more slots",
                    loose -> loose.lecture(
                            id, one -> one.available(loose.slots()).unavailable()));
        }
        if (IntStream.of(people(k)).anyMatch(person -> involved.size(person) > 1)) {
            List<String> needed = new ArrayList<>(List.of(names.anyPerson(Bits.of(domains.candidates[k]))));
            IntStream.of(domains.coPresenters[k]).forEach(person -> needed.add(names.person(person)));
            add(
                    Category.PERSON,
                    name,
                    "needs " + String.join(", with ", needed),
                    "find someone else for " + name,
                    loose -> loose.replacePeople(id));
        }
        if (lecture.minutes().isPresent() && domains.length[k] > 1) {
            add(
                    Category.LENGTH,
                    name,
                    "lasts " + Names.count(lecture.minutes().getAsInt(), "minute"),
                    "shorten " + name,
                    loose -> loose.lecture(id, one -> one.minutes(1)));
        } else if (lecture.length() > 1) {
            add(
                    Category.LENGTH,
                    name,
                    "fills " + lecture.length() + " slots in a row",
                    "shorten " + name,
                    loose -> loose.lecture(id, one -> one.length(1)));
        }
    }

    private void addPerson(int number) {
        Lecturer person = seminar.lecturers().get(number);
        String name = person.label();
        if (domains.load[number] < involved.size(number)) {
            add(
                    Category.LOAD,
                    name,
                    "gives at most " + Names.count(domains.load[number], "lecture"),
                    "raise the limit of " + name,
                    loose -> loose.lecturer(person.id(), one -> one.maxLectures(Integer.MAX_VALUE)));
        }
        if (involved.size(number) > 0 && domains.personFree[number].cardinality() < domains.slots) {
            add(
                    Category.AWAY,
                    name,
                    only("is free", "is away", domains.personFree[number]),
                    "free " + name + " in more slots",
                    loose -> loose.lecturer(
                            person.id(), one -> one.available(loose.slots()).unavailable()));
        }
    }

    private void addRoomsAndLimit() {
        for (int number = 0; number < domains.roomOpen.length; number++) {
            Room room = seminar.rooms().get(number);
            if (domains.roomOpen[number].cardinality() < domains.slots) {
                add(
                        Category.CLOSED,
                        room.label(),
                        only("is open", "is closed", domains.roomOpen[number]),
                        "open " + room.label() + " in more slots",
                        loose -> loose.open(room.id()));
            }
        }
        int rooms = domains.roomOpen.length;
        int least = IntStream.of(domains.parallel).min().orElse(0);
        if (least < domains.length.length) {
            boolean everywhere = IntStream.of(domains.parallel).allMatch(limit -> limit == least);
            add(
                    Category.PARALLEL,
                    (everywhere ? "" : "in some slots ") + "the parallel limit",
                    "allows only " + Names.count(least, "lecture") + " at once",
                    Category.PARALLEL.remedy,
                    LoosenedSeminar::liftParallelLimit);
        }
        add(
                Category.ROOMS,
                "there",
                rooms == 1 ? "is only 1 room" : "are only " + rooms + " rooms",
                Category.ROOMS.remedy,
                LoosenedSeminar::addRoom);
    }

    /** Names the slots, or the others where those are fewer. */
    private String only(String verb, String opposite, BitSet slots) {
        BitSet others = Bits.without(Bits.upTo(domains.slots), slots);
        if (others.cardinality() < slots.cardinality()) {
            return opposite + " in " + names.slots(others);
        }
        return verb + (slots.isEmpty() ? " in no slot" : " only in " + names.slots(slots));
    }
}
