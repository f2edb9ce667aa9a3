package org.lectern.explain.words;

import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import org.lectern.index.SlotWords;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.Measure;
import org.lectern.rule.RuleWords;
import org.lectern.text.Words;

/** Lectures, people, rooms and slots as an explanation names them: a few by name, and many as a count. */
public final class Names {
    public static final int FEW = 8;

    private final Seminar seminar;

    public Names(LectureDomains domains) {
        seminar = domains.seminar;
    }

    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    public static String count(long count, String noun) {
        return number(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** Returns a sentence such as {@code Add a room, add a slot, or drop the rule.} */
    public static String advice(List<String> changes) {
        int last = changes.size() - 1;
        String all = String.join(", ", changes.subList(0, last)) + (last > 0 ? ", or " : "") + changes.get(last);
        return Character.toUpperCase(all.charAt(0)) + all.substring(1) + ".";
    }

    /** Returns a sentence without its full stop. */
    public static String mostThatFit(BitSet lectures, int leastOut) {
        return "At most " + number(lectures.cardinality() - (long) leastOut) + " of the "
                + number(lectures.cardinality()) + " can be placed";
    }

    public static String of(Lecture lecture) {
        String quoted = "\"" + lecture.label() + "\"";
        return lecture.label().equals(lecture.id()) ? quoted : quoted + " (" + lecture.id() + ")";
    }

    public String lecture(int lecture) {
        return of(seminar.lectures().get(lecture));
    }

    public String list(BitSet lectures) {
        return Words.and(lectures.stream().mapToObj(this::lecture).toList());
    }

    /** Returns the subject of a sentence: {@code These 3 lectures (a, b and c)}, or {@code 201 lectures}. */
    public String these(BitSet lectures) {
        int count = lectures.cardinality();
        if (count <= 2) {
            return list(lectures);
        }
        if (count <= FEW) {
            return "These " + count + " lectures (" + list(lectures) + ")";
        }
        List<Optional<String>> tracks = lectures.stream()
                .mapToObj(k -> seminar.lectures().get(k).track())
                .distinct()
                .toList();
        Optional<String> track = tracks.size() == 1 ? tracks.get(0) : Optional.empty();
        return count(count, "lecture")
                + track.map(name -> " of the track " + name).orElse("");
    }

    /** Returns {@code a, b and c}, or {@code 201 of these lectures}. */
    public String some(BitSet lectures) {
        return lectures.cardinality() <= FEW ? list(lectures) : number(lectures.cardinality()) + " of these lectures";
    }

    /** Returns the changes that make a hard rule ask less. */
    public static List<String> remedies(Rule rule) {
        return List.of("give the rule a penalty", Measure.of(rule.kind()).remedy(rule));
    }

    /** Returns {@code the rule "Changeover"}, by its name or else by what it asks. */
    public String rule(Rule rule) {
        String sentence = RuleWords.sentence(seminar, rule);
        return rule.name()
                .filter(name -> !name.isBlank())
                .map(name -> "the rule \"" + name + "\"")
                .orElse("the rule that " + Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1));
    }

    public String person(int person) {
        return seminar.lecturers().get(person).label();
    }

    public String anyPerson(BitSet people) {
        return people.cardinality() > FEW
                ? count(people.cardinality(), "lecturer")
                : Words.or(people.stream().mapToObj(this::person).toList());
    }

    public String anyRoom(BitSet rooms) {
        return rooms.cardinality() > FEW
                ? count(rooms.cardinality(), "room")
                : Words.or(rooms.stream()
                        .mapToObj(room -> seminar.rooms().get(room).label())
                        .toList());
    }

    public String slot(int slot) {
        return SlotWords.of(seminar, seminar.slots().get(slot).id());
    }

    /** Returns {@code a, c to f and h}. */
    public String slots(BitSet slots) {
        List<String> parts = new ArrayList<>();
        for (int from = slots.nextSetBit(0); from >= 0; ) {
            int last = slots.nextClearBit(from) - 1;
            last = last - from < 2 ? from : last;
            parts.add(last == from ? slot(from) : slot(from) + " to " + slot(last));
            from = slots.nextSetBit(last + 1);
        }
        return parts.size() > FEW ? count(slots.cardinality(), "slot") : Words.and(parts);
    }

    /** Returns {@code 90 minutes} where all of these slots are equally long, and else {@code 3 slots}. */
    public String time(long slots, BitSet among) {
        OptionalLong minutes = minutesEach(among);
        return minutes.isPresent() ? count(slots * minutes.getAsLong(), "minute") : count(slots, "slot");
    }

    public OptionalLong minutesEach(BitSet slots) {
        List<Duration> lengths =
                slots.stream().mapToObj(this::duration).distinct().toList();
        boolean even = lengths.size() == 1
                && lengths.get(0).toMinutes() > 0
                && lengths.get(0).toSecondsPart() == 0;
        return even ? OptionalLong.of(lengths.get(0).toMinutes()) : OptionalLong.empty();
    }

    private Duration duration(int slot) {
        Optional<SlotTime> end = seminar.end(slot);
        return seminar.start(slot).flatMap(start -> end.map(start::until)).orElse(Duration.ZERO);
    }
}
