package org.lectern.rule;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.index.BusyUntil;
import org.lectern.index.Counters;
import org.lectern.index.Placed;
import org.lectern.model.Rule;
import org.lectern.text.Words;

/** The pairs on one day or in one block that overlap, or have less than the minutes between them. */
class Break implements Measure {
    /** Up to this size, looking at a family's members is quicker than counting in slots. */
    private static final int SMALL_FAMILY = 12;

    private static final int MOST_COUNTERS = 1 << 21;

    @Override
    public List<Breach> breaches(Group group) {
        return group.pairs((a, b) -> tooClose(group, a, b));
    }

    static @Nullable Supplier<String> tooClose(Group group, Placed a, Placed b) {
        Placed first = a.start() < b.start() ? a : b;
        int later = Math.max(a.start(), b.start());
        if (later - first.start() >= group.seminar.longestFrom(first.start())
                && !group.seminar.day(first.start()).equals(group.seminar.day(later))) {
            return null;
        }
        if (a.overlaps(b)) {
            return () -> "overlap";
        }
        // The minutes of a lecture that does not fit its block may reach past the other's start.
        long between = Math.max(
                0, group.seconds().start(later) - group.seconds().end(first.lecture(), first.start(), first.end()));
        int minutes = group.rule.minutes().orElseThrow();
        return between >= 60L * minutes
                ? null
                : () -> "have " + Words.count(between / 60, "minute") + " between them, instead of " + minutes;
    }

    @Override
    public String demand(Rule rule) {
        return "have " + Words.count(rule.minutes().orElseThrow(), "minute") + " between them";
    }

    @Override
    public String remedy(Rule rule) {
        return "lower its minutes from " + rule.minutes().orElseThrow();
    }

    @Override
    public int harmlessSize(Rule rule) {
        return 1;
    }

    @Override
    public int mostAtOnce(Rule rule) {
        return 1;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        boolean large = grouping.families.stream().anyMatch(family -> family.members().length > SMALL_FAMILY);
        return large && 2L * grouping.seminar.slots().size() * grouping.groups() <= MOST_COUNTERS
                ? new CloseInSlots(grouping, counters)
                : new ClosePairs(grouping, counters);
    }

    static class ClosePairs extends PairTally {
        private final BusyUntil busyUntil;

        ClosePairs(Grouping grouping, Counters counters) {
            super(grouping, counters);
            busyUntil = new BusyUntil(grouping.seminar, grouping.rule.minutes().orElseThrow());
        }

        @Override
        boolean clashes(int candidacy, int room, int start, int end, int other, boolean otherListedFirst) {
            return start < busyUntil.of(other, counters.start(other))
                    && counters.start(other) < busyUntil.of(grouping.candidacies.lecture(candidacy), start);
        }
    }

    /** Keeps, for each group and slot, the lectures that keep it busy and those that start in it. */
    private static final class CloseInSlots extends Tally {
        private final BusyUntil busyUntil;
        private final int slots;
        private final int first;

        CloseInSlots(Grouping grouping, Counters counters) {
            super(grouping, counters);
            slots = grouping.seminar.slots().size();
            busyUntil = new BusyUntil(grouping.seminar, grouping.rule.minutes().orElseThrow());
            first = counters.allocate(2L * slots * grouping.groups());
        }

        @Override
        long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
            int to = busyUntil.of(grouping.candidacies.lecture(candidacy), start);
            long pairs = 0;
            for (int base : bases) {
                int busy = first + 2 * (base + place) * slots;
                int starting = busy + slots;
                counters.add(starting + start, sign);
                pairs += counters.add(busy + start, sign) + (sign >> 1);
                for (int slot = start + 1; slot < to; slot++) {
                    counters.add(busy + slot, sign);
                    pairs += counters.get(starting + slot);
                }
            }
            return sign * pairs;
        }
    }
}
