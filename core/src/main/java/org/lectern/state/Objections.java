package org.lectern.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Candidacies;
import org.lectern.index.Counters;
import org.lectern.index.RuleFamily;
import org.lectern.model.Rule;
import org.lectern.presolve.PlacementTable;
import org.lectern.rule.Grouping;
import org.lectern.rule.Tally;
import org.lectern.state.Tallies.Membership;

/** Tells which rule between lectures forbids a place to a lecture that has none, and because of whom. */
public final class Objections {
    /** A rule that a placement would break, and lectures without which it would not. With none, it breaks it alone. */
    public record Objection(Rule rule, List<Integer> lectures) {}

    private final BrokenTotal broken;
    private final Total mendable;
    private final PlacementTable table;
    private final Candidacies candidacies;
    private final Counters counters;
    private final Map<Tally, Boolean> splitsByRoom = new HashMap<>();

    Objections(BrokenTotal broken, Total mendable, PlacementTable table) {
        this.broken = broken;
        this.mendable = mendable;
        this.table = table;
        candidacies = broken.candidacies;
        counters = broken.counters;
    }

    /** Returns what placing a lecture would add to {@link ScheduleState#mendableExcess}. */
    public long mendableChange(int lecture, int lecturer, int room, int start) {
        int candidacy = candidacies.of(lecture, lecturer);
        long change = 0;
        for (Membership in : mendable.memberships[candidacy]) {
            change += in.weight() * added(in.tally(), in.bases(), candidacy, room, start);
        }
        mendable.counters.commit();
        return change;
    }

    /** Returns a rule that more lectures could mend, and to whose excess the placement would add. */
    public Optional<Rule> mendableRule(int lecture, int lecturer, int room, int start) {
        int candidacy = candidacies.of(lecture, lecturer);
        Optional<Rule> rule = Arrays.stream(mendable.memberships[candidacy])
                .filter(in -> added(in.tally(), in.bases(), candidacy, room, start) > 0)
                .map(in -> culprit(in, candidacy, room, start))
                .findFirst();
        mendable.counters.commit();
        return rule;
    }

    /** Returns whether any rule of a lecture's, of those that do or do not look at the room, could object to a place. */
    public boolean binds(int lecture, int lecturer, boolean ofRoom) {
        for (Membership in : broken.memberships[candidacies.of(lecture, lecturer)]) {
            if (in.usesRoom() == ofRoom) {
                return true;
            }
        }
        return false;
    }

    /**
     * Hands over the objections of the rules that no further lecture can mend, until one is not taken.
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
        for (Membership in : broken.memberships[candidacy]) {
            if (in.usesRoom() == ofRoom && added(in.tally(), in.bases(), candidacy, room, start) > 0) {
                Objection objection = takes == null ? null : objection(in, candidacy, room, start, gone);
                counters.undo();
                if (takes == null || (objection != null && !takes.test(objection))) {
                    return false;
                }
            }
        }
        counters.commit();
        return true;
    }

    /** Takes the others of its groups out, the nearest first, until the lecture fits, and puts back those that can return. */
    private @Nullable Objection objection(Membership in, int candidacy, int room, int start, IntPredicate gone) {
        Rule rule = culprit(in, candidacy, room, start);
        List<int[]> out = new ArrayList<>();
        boolean fits = false;
        long[] others = nearestFirst(in, room, start, table.end(candidacy, start), gone);
        for (int n = 0; n < others.length && !fits; n++) {
            int other = (int) others[n];
            int[] place = {counters.candidacy(other), counters.room(other), counters.start(other)};
            probe(in.tally(), place, -1);
            if (!gone.test(other)) {
                out.add(place);
            }
            fits = added(in.tally(), in.bases(), candidacy, room, start) <= 0;
        }
        List<Integer> needed = new ArrayList<>();
        for (int n = out.size() - 1; n >= 0 && fits; n--) {
            probe(in.tally(), out.get(n), 1);
            if (added(in.tally(), in.bases(), candidacy, room, start) > 0) {
                probe(in.tally(), out.get(n), -1);
                needed.add(candidacies.lecture(out.get(n)[0]));
            }
        }
        return fits && needed.isEmpty() ? null : new Objection(rule, needed);
    }

    /** Returns the rule of the first family that a placement adds to. Like rules share a tally. */
    private Rule culprit(Membership in, int candidacy, int room, int start) {
        Grouping grouping = in.tally().grouping;
        for (int base : in.bases()) {
            if (in.bases().length == 1 || added(in.tally(), new int[] {base}, candidacy, room, start) > 0) {
                return grouping.familyOf(base).rule();
            }
        }
        // A lecture in none of the families is in the way of a plenary one.
        for (RuleFamily family : grouping.families) {
            for (int member : family.members()) {
                int other = candidacies.lecture(member);
                if (counters.start(other) < table.end(candidacy, start) && start < counters.end(other)) {
                    return family.rule();
                }
            }
        }
        return grouping.rule;
    }

    /** Returns the placed lectures that may share a group with a placement, each in the low half of a sort key. */
    private long[] nearestFirst(Membership in, int room, int start, int end, IntPredicate gone) {
        Grouping grouping = in.tally().grouping;
        boolean anyone = in.tally().usesOutsiders();
        BitSet others = new BitSet();
        if (anyone) {
            others.set(0, candidacies.seminar.lectures().size());
        } else if (splitsByRoom.computeIfAbsent(
                in.tally(),
                unused -> Grouping.splitBy(grouping.seminar, grouping.rule).contains("room"))) {
            others.or(broken.occupancy.inRoom(room));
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

    /** Takes a lecture out of one tally or puts it back, until the counters are next undone. */
    private void probe(Tally tally, int[] place, int sign) {
        int lecture = candidacies.lecture(place[0]);
        int end = table.end(place[0], place[2]);
        for (Membership in : broken.memberships[place[0]]) {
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

    /** Returns what a placement would add to some families' excess, and leaves the count as it was. */
    private long added(Tally tally, int[] bases, int candidacy, int room, int start) {
        int end = table.end(candidacy, start);
        long change = tally.change(bases, candidacy, room, start, end, 1);
        tally.change(bases, candidacy, room, start, end, -1);
        return change;
    }
}
