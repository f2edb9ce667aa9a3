package org.lectern.rule;

import java.util.ArrayList;
import java.util.List;
import org.lectern.index.Counters;
import org.lectern.index.DayWindow;
import org.lectern.index.Placed;
import org.lectern.model.Rule;

/** The lectures with no other of the group in the slot just before or after, that day. */
final class NotAlone implements Measure {
    @Override
    public List<String> implied(Rule rule) {
        return List.of("day");
    }

    @Override
    public List<Breach> breaches(Group group) {
        List<Breach> breaches = new ArrayList<>();
        for (Placed one : group.members()) {
            if (group.members().stream().noneMatch(other -> other.end() == one.start() || other.start() == one.end())) {
                breaches.add(new Breach(List.of(one), 1, () -> "has none of the others just before or after it"));
            }
        }
        return breaches;
    }

    @Override
    public String demand(Rule rule) {
        return "each have another just before or after";
    }

    @Override
    public String remedy(Rule rule) {
        return "leave the lone lectures out of it";
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public boolean gathers() {
        return true;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        DayWindow window = new DayWindow(grouping.seminar);
        return window.unitLengths ? new LoneInSlots(grouping, counters, window) : new LoneInFamily(grouping, counters);
    }

    /** Where every lecture fills one slot, the number of lectures in each slot tells it all. */
    private static final class LoneInSlots extends Tally {
        private static final int MARGIN = 2;

        private final int[] origin;
        private final int width;
        private final int first;

        LoneInSlots(Grouping grouping, Counters counters, DayWindow window) {
            super(grouping, counters);
            origin = window.origin;
            width = window.width + MARGIN;
            first = counters.allocate((long) width * grouping.groups() + MARGIN) + MARGIN;
        }

        @Override
        long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
            int offset = first + place * width + start - origin[start];
            long change = 0;
            for (int base : bases) {
                int at = offset + base * width;
                int others = counters.add(at, sign) + (sign >> 1);
                int before = counters.get(at - 1);
                int after = counters.get(at + 1);
                int joined = (before & ifZero(counters.get(at - 2))) + (after & ifZero(counters.get(at + 2)));
                change -= ifZero(before | after) + (joined & ifZero(others));
            }
            return sign * change;
        }

        /** Returns -1 for 0, and 0 for more. Branches here would be guessed wrong half the time. */
        private static int ifZero(int count) {
            return (count - 1) >> 31;
        }
    }

    /** Looks at where the others of the family are. */
    private static final class LoneInFamily extends Tally {
        LoneInFamily(Grouping grouping, Counters counters) {
            super(grouping, counters);
        }

        @Override
        long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
            int lecture = grouping.candidacies.lecture(candidacy);
            long change = 0;
            for (int base : bases) {
                int[] family = grouping.familyOf(base).members();
                boolean alone = true;
                for (int member : family) {
                    if (isNext(member, place, start, end, lecture)) {
                        alone = false;
                        change -= isAloneWithout(lecture, member, family, place) ? 1 : 0;
                    }
                }
                change += alone ? 1 : 0;
            }
            return sign * change;
        }

        private boolean isAloneWithout(int lecture, int candidacy, int[] family, int place) {
            int own = grouping.candidacies.lecture(candidacy);
            for (int member : family) {
                if (isNext(member, place, counters.start(own), counters.end(own), lecture)) {
                    return false;
                }
            }
            return true;
        }

        private boolean isNext(int member, int place, int start, int end, int ignored) {
            int other = grouping.candidacies.lecture(member);
            return (counters.end(other) == start || counters.start(other) == end)
                    && other != ignored
                    && isAt(member, place);
        }
    }
}
