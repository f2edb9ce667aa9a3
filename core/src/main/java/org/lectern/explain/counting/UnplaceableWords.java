package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.lectern.explain.words.Names;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Room;
import org.lectern.model.Seminar;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;
import org.lectern.text.Words;

/** Words why a lecture cannot be placed even on its own. */
final class UnplaceableWords {
    /** Something that must hold while the lecture runs, and the starts at which it does. */
    private record Condition(String clause, String remedy, BitSet starts) {}

    private final LectureDomains domains;
    private final Seminar seminar;
    private final Names names;
    private final int k;
    private final Lecture lecture;
    private final List<String> sentences = new ArrayList<>();

    UnplaceableWords(LectureDomains domains, int k) {
        this.domains = domains;
        this.k = k;
        seminar = domains.seminar;
        names = new Names(domains);
        lecture = seminar.lectures().get(k);
    }

    String message() {
        if (Arrays.stream(domains.later.of(k)).anyMatch(next -> next == k)) {
            say("must come before itself. Drop that rule.");
        }
        people();
        rooms();
        stretch();
        if (sentences.isEmpty()) {
            times();
        }
        return String.join(" ", sentences);
    }

    private void say(String predicate) {
        sentences.add((sentences.isEmpty() ? names.lecture(k) + " " : "It also ") + predicate);
    }

    private void people() {
        int[] candidates = domains.candidates[k];
        if (lecture.lecturers().isEmpty()) {
            say("has no lecturer. Name at least one who can give it.");
        } else if (candidates.length == 0) {
            String pinned =
                    seminar.lecturer(lecture.pinLecturer().orElseThrow()).label();
            say("has a pin to " + pinned + ", who is not among its lecturers. Add " + pinned
                    + " to them, or change the pin.");
        } else if (Arrays.stream(candidates).allMatch(person -> domains.load[person] == 0)) {
            say("can be given only by " + names.anyPerson(Bits.of(candidates))
                    + ", whose limit is 0 lectures. Raise the limit, or add a lecturer to it.");
        }
        for (int person : domains.coPresenters[k]) {
            if (domains.load[person] == 0) {
                say("needs " + names.person(person) + ", whose limit is 0 lectures. Raise the limit.");
            }
        }
    }

    private void rooms() {
        if (!domains.rooms(k).isEmpty()) {
            return;
        }
        List<Room> listed = seminar.rooms().stream()
                .filter(room ->
                        lecture.rooms().map(ids -> ids.contains(room.id())).orElse(true))
                .toList();
        List<Room> pinned = listed.stream()
                .filter(room -> lecture.pinRoom().orElse(room.id()).equals(room.id()))
                .toList();
        if (seminar.rooms().isEmpty()) {
            say("needs a room, and the seminar has none. Add one.");
        } else if (listed.isEmpty()) {
            say("has an empty list of rooms. Add a room to the list, or drop the list.");
        } else if (pinned.isEmpty()) {
            say("has a pin to " + seminar.room(lecture.pinRoom().orElseThrow()).label()
                    + ", which is not among its rooms. Add that room to them, or change the pin.");
        } else {
            unsuitable(pinned);
        }
    }

    private void unsuitable(List<Room> rooms) {
        int audience = lecture.audience().orElse(0);
        List<Room> equipped = rooms.stream()
                .filter(room -> room.features().containsAll(lecture.needs()))
                .toList();
        String gear = Words.and(List.copyOf(lecture.needs()));
        String among = rooms.size() == seminar.rooms().size()
                ? "room"
                : "room that it may use ("
                        + Words.or(rooms.stream().map(Room::label).toList()) + ")";
        String remedy = " Add such a room, ask for less, or give unsuitable rooms a cost instead of forbidding them.";
        if (equipped.isEmpty()) {
            say("needs " + gear + ", which no " + among + " offers." + remedy);
            return;
        }
        int most = equipped.stream()
                .mapToInt(room -> room.capacity().orElse(0))
                .max()
                .orElse(0);
        say("needs a room with " + Names.count(audience, "seat") + (gear.isEmpty() ? "" : " and " + gear)
                + ", but the largest " + (gear.isEmpty() ? "" : "such ") + among + " has " + Names.number(most) + "."
                + remedy);
    }

    private void stretch() {
        int longest = IntStream.range(0, domains.slots)
                .map(seminar::longestFrom)
                .max()
                .orElse(0);
        if (longest == 0) {
            say("needs a slot, and the seminar has none. Add one.");
        } else if (lecture.minutes().isPresent()) {
            minutes(lecture.minutes().getAsInt());
        } else if (longest < lecture.length()) {
            say("fills " + Names.count(lecture.length(), "slot")
                    + " in a row, but the longest stretch without a break has " + longest
                    + ". Shorten it, or join more slots into one block.");
        } else if (pin() >= 0 && seminar.longestFrom(pin()) < lecture.length()) {
            say("fills " + lecture.length() + " slots in a row, but is pinned to " + names.slot(pin())
                    + ", which leaves " + seminar.longestFrom(pin()) + " before a break or the end. Pin it earlier,"
                    + " or shorten it.");
        }
    }

    private void minutes(int minutes) {
        BitSet starts = domains.stretchStarts(k);
        if (starts.isEmpty()) {
            say("lasts " + Names.count(minutes, "minute")
                    + ", longer than any stretch without a break. Shorten it, or join more slots into one block.");
        } else if (pin() >= 0 && !starts.get(pin())) {
            say("lasts " + Names.count(minutes, "minute") + ", but is pinned to " + names.slot(pin())
                    + ", which leaves less before a break or the end. Pin it earlier, or shorten it.");
        }
    }

    /** Names only conditions that are needed to rule out every start. */
    private void times() {
        List<Condition> conditions = conditions();
        for (int n = conditions.size() - 1; n >= 0; n--) {
            Condition tried = conditions.remove(n);
            BitSet left = pin() < 0 ? domains.stretchStarts(k) : Bits.of(pin());
            conditions.forEach(condition -> left.and(condition.starts()));
            if (!left.isEmpty()) {
                conditions.add(n, tried);
            }
        }
        String clauses = Words.and(conditions.stream().map(Condition::clause).toList());
        List<String> remedies =
                new ArrayList<>(conditions.stream().map(Condition::remedy).toList());
        String time = lecture.minutes().isPresent()
                ? "stretch of " + Names.count(lecture.minutes().getAsInt(), "minute")
                : lecture.length() == 1 ? "slot" : "stretch of " + lecture.length() + " slots";
        if (pin() >= 0) {
            remedies.add(0, "change the pin");
            say("is pinned to " + names.slot(pin()) + ", which " + (time.equals("slot") ? "is not a " : "starts no ")
                    + time + " in which " + clauses + ". " + Names.advice(remedies));
        } else {
            say("has no " + time + " in which " + clauses + ". " + Names.advice(remedies));
        }
    }

    private List<Condition> conditions() {
        List<Condition> conditions = new ArrayList<>();
        BitSet own = domains.startsWithin(domains.free(lecture.availability()), k);
        conditions.add(new Condition("it may run", "allow it more slots", own));
        String lecturers = domains.candidates[k].length > Names.FEW
                ? "one of its lecturers"
                : names.anyPerson(Bits.of(domains.candidates[k]));
        conditions.add(
                new Condition(lecturers + " is free", "give it a lecturer who is free", domains.lecturerStarts(k)));
        for (int person : domains.coPresenters[k]) {
            conditions.add(new Condition(
                    names.person(person) + " is free",
                    "free " + names.person(person) + " in more slots",
                    domains.startsWithin(domains.personFree[person], k)));
        }
        String rooms = domains.rooms(k).cardinality() > Names.FEW ? "a room for it" : names.anyRoom(domains.rooms(k));
        conditions.add(new Condition(rooms + " is open", "open a room for it", domains.roomStarts(k)));
        conditions.add(new Condition(
                "the limit on parallel lectures is above 0", "raise that limit", domains.parallelStarts(k)));
        return conditions;
    }

    private int pin() {
        return lecture.pinSlot().map(slot -> seminar.indexOf(Axis.SLOT, slot)).orElse(-1);
    }
}
