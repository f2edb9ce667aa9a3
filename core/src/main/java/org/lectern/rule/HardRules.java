package org.lectern.rule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Candidacies;
import org.lectern.index.Counters;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.rule.Tallies.Membership;

/** The rules that must hold, on a schedule that changes. It tells which rule forbids a place, and because of whom. */
public final class HardRules {
    /** A rule that a placement would break, and lectures without which it would not. With none, it breaks it alone. */
    public record Objection(Rule rule, List<Integer> lectures) {}

    private final Seminar seminar;
    private final Candidacies candidacies;
    private final Counters counters;
    private final Membership[][] memberships;
    private final Map<Tally, Long> excess = new HashMap<>();
    private final Set<Tally> notMonotone = new HashSet<>();
    private final Map<Tally, Boolean> splitsByRoom = new HashMap<>();
    private final List<BitSet> inRoom;
    private long mendable;

    /** Starts with no lecture placed. Joining like rules is quicker, but an objection then names the first of them. */
    public HardRules(Seminar seminar, boolean joined) {
        this.seminar = seminar;
        candidacies = new Candidacies(seminar);
        counters = new Counters(seminar.lectures().size());
        List<Rule> rules = Grouping.rulesOf(seminar).stream()
                .filter(rule ->
                        rule.penalty().isEmpty() && !Measure.of(rule.kind()).countsEmptyGroups(rule))
                .toList();
        memberships = Tallies.of(
                        candidacies,
                        joined
                                ? Grouping.joined(candidacies, rules)
                                : rules.stream()
                                        .map(rule -> Grouping.of(candidacies, rule))
                                        .toList(),
                        counters)
                .memberships;
        inRoom = Stream.generate(BitSet::new).limit(seminar.rooms().size()).toList();
        for (Membership[] all : memberships) {
            for (Membership in : all) {
                Rule rule = in.tally().grouping.rule;
                if (splitsByRoom.putIfAbsent(in.tally(), rule.each().contains("room")) == null
                        && !Measure.of(rule.kind()).isMonotone()) {
                    notMonotone.add(in.tally());
                }
            }
        }
    }

    /** Places a lecture that has no place, with one of its candidates. */
    public void put(int lecture, int lecturer, int room, int start) {
        int candidacy = candidacies.of(lecture, lecturer);
        count(candidacy, room, start, 1);
        counters.place(lecture, candidacy, room, start, end(lecture, start));
        counters.commit();
    }

    /** Takes out a lecture that has a place. */
    public void lift(int lecture) {
        count(counters.candidacy(lecture), counters.room(lecture), counters.start(lecture), -1);
        counters.place(lecture, -1, -1, -1, -1);
        counters.commit();
    }

    /** Returns the excess of the rules that more lectures could mend. */
    public long mendableExcess() {
        return mendable;
    }

    /** Returns what placing a lecture would add to {@link #mendableExcess}. */
    public int mendableChange(int lecture, int lecturer, int room, int start) {
        if (notMonotone.isEmpty()) {
            return 0;
        }
        int candidacy = candidacies.of(lecture, lecturer);
        int change = 0;
        for (Membership in : memberships[candidacy]) {
            change += notMonotone.contains(in.tally()) ? added(in, candidacy, room, start) : 0;
        }
        counters.commit();
        return change;
    }

    /** Returns a rule of a lecture's that more lectures could mend, and that would be broken with it placed so. */
    public Optional<Rule> mendableRule(int lecture, int lecturer, int room, int start) {
        int candidacy = candidacies.of(lecture, lecturer);
        return Arrays.stream(memberships[candidacy])
                .filter(in -> notMonotone.contains(in.tally())
                        && excess.getOrDefault(in.tally(), 0L) + added(in, candidacy, room, start) > 0)
                .map(in -> in.tally().grouping.rule)
                .findFirst();
    }

    /** Returns whether any rule of a lecture's, of those that do or do not look at the room, could object to a place. */
    public boolean binds(int lecture, int lecturer, boolean ofRoom) {
        for (Membership in : memberships[candidacies.of(lecture, lecturer)]) {
            if (in.usesRoom() == ofRoom) {
                return true;
            }
        }
        return false;
    }

    /**
     * Hands over the objections of the monotone rules to a placement, until one is not taken.
     *
     * @param ofRoom whether to ask the rules that look at the room, or the others
     * @param gone lectures to leave out of account
     * @param takes is null where all that counts is whether there is one
     * @return whether all objections were taken
     */
    public boolean object(
            int lecture,
            int lecturer,
            int room,
            int start,
            boolean ofRoom,
            IntPredicate gone,
            @Nullable Predicate<Objection> takes) {
        int candidacy = candidacies.of(lecture, lecturer);
        for (Membership in : memberships[candidacy]) {
            if (in.usesRoom() == ofRoom
                    && (notMonotone.isEmpty() || !notMonotone.contains(in.tally()))
                    && added(in, candidacy, room, start) > 0) {
                if (takes == null) {
                    counters.commit();
                    return false;
                }
                Objection objection = objection(in, candidacy, room, start, gone);
                counters.undo();
                if (objection != null && !takes.test(objection)) {
                    return false;
                }
            }
        }
        counters.commit();
        return true;
    }

    /** Takes the others of its groups out, the nearest first, until the lecture fits, and puts back those that can return. */
    private @Nullable Objection objection(Membership in, int candidacy, int room, int start, IntPredicate gone) {
        List<int[]> out = new ArrayList<>();
        boolean fits = false;
        long[] others = nearestFirst(in, candidacy, room, start, gone);
        for (int n = 0; n < others.length && !fits; n++) {
            int other = (int) others[n];
            int[] place = {counters.candidacy(other), counters.room(other), counters.start(other)};
            probe(in.tally(), place, -1);
            if (!gone.test(other)) {
                out.add(place);
            }
            fits = added(in, candidacy, room, start) <= 0;
        }
        List<Integer> needed = new ArrayList<>();
        for (int n = out.size() - 1; n >= 0 && fits; n--) {
            probe(in.tally(), out.get(n), 1);
            if (added(in, candidacy, room, start) > 0) {
                probe(in.tally(), out.get(n), -1);
                needed.add(candidacies.lecture(out.get(n)[0]));
            }
        }
        return fits && needed.isEmpty() ? null : new Objection(in.tally().grouping.rule, needed);
    }

    /** Returns the placed lectures that may share a group with a placement, each in the low half of a sort key. */
    private long[] nearestFirst(Membership in, int candidacy, int room, int start, IntPredicate gone) {
        Grouping grouping = in.tally().grouping;
        int end = end(candidacies.lecture(candidacy), start);
        boolean anyone = in.tally().usesOutsiders();
        BitSet others = new BitSet();
        if (anyone) {
            inRoom.forEach(others::or);
        } else if (splitsByRoom.getOrDefault(in.tally(), false)) {
            others.or(inRoom.get(room));
        } else {
            for (int base : in.bases()) {
                for (int member : grouping.familyOf(base).members()) {
                    others.set(candidacies.lecture(member));
                }
            }
        }
        long[] keys = new long[others.cardinality()];
        int count = 0;
        for (int other = others.nextSetBit(0); other >= 0; other = others.nextSetBit(other + 1)) {
            long distance = Math.max(0, 1 + Math.max(counters.start(other) - end, start - counters.end(other)));
            if (counters.candidacy(other) >= 0 && (distance == 0 || !(anyone || grouping.places.bySlot))) {
                keys[count++] = (gone.test(other) ? 0 : distance + 1) << Integer.SIZE | other;
            }
        }
        Arrays.sort(keys, 0, count);
        return Arrays.copyOf(keys, count);
    }

    /** Takes a lecture out of one rule's count or puts it back, until the counters are next undone. */
    private void probe(Tally tally, int[] place, int sign) {
        int lecture = candidacies.lecture(place[0]);
        int end = end(lecture, place[2]);
        for (Membership in : memberships[place[0]]) {
            if (in.tally().equals(tally)) {
                tally.change(in.bases(), place[0], place[1], place[2], end, sign);
            }
        }
        if (sign > 0) {
            counters.place(lecture, place[0], place[1], place[2], end);
        } else {
            counters.place(lecture, -1, -1, -1, -1);
        }
    }

    /** Returns what a placement would add to one rule's excess, and leaves the count as it was. */
    private int added(Membership in, int candidacy, int room, int start) {
        int end = end(candidacies.lecture(candidacy), start);
        int change = (int) in.tally().change(in.bases(), candidacy, room, start, end, 1);
        in.tally().change(in.bases(), candidacy, room, start, end, -1);
        return change;
    }

    private void count(int candidacy, int room, int start, int sign) {
        int lecture = candidacies.lecture(candidacy);
        inRoom.get(room).set(lecture, sign > 0);
        for (Membership in : memberships[candidacy]) {
            long change = in.tally().change(in.bases(), candidacy, room, start, end(lecture, start), sign);
            if (change != 0 && notMonotone.contains(in.tally())) {
                mendable += change;
                excess.merge(in.tally(), change, Long::sum);
            }
        }
    }

    private int end(int lecture, int start) {
        return start
                + Math.min(
                        seminar.length(seminar.lectures().get(lecture), start),
                        seminar.slots().size() - start);
    }
}
