package org.lectern.index;

import java.util.Arrays;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

/** For the rule {@code free}: the stretch of each day, in seconds, within which the free time must lie. */
public final class FreeWindow {
    public final SlotSeconds seconds;

    /** The free time that is asked for. */
    public final long length;

    private final int[] days;
    private final long[] first;
    private final long[] last;

    public FreeWindow(Seminar seminar, Rule rule) {
        seconds = new SlotSeconds(seminar, true);
        length = 60L * rule.minutes().orElseThrow();
        days = SlotNumbers.days(seminar);
        first = new long[days.length];
        last = new long[days.length];
        Arrays.fill(first, Long.MAX_VALUE);
        for (String id : rule.where().getOrDefault("slot", seminar.ids(Axis.SLOT))) {
            int slot = seminar.indexOf(Axis.SLOT, id);
            if (slot >= 0) {
                first[days[slot]] = Math.min(first[days[slot]], seconds.start(slot));
                last[days[slot]] = Math.max(last[days[slot]], seconds.end(slot));
            }
        }
    }

    /** Returns when the window opens on the day of a slot. */
    public long opening(int slot) {
        return first[days[slot]];
    }

    /** Returns whether the free time lies within the window of a slot's day when it begins at this second. */
    public boolean holds(int slot, long from) {
        return first[days[slot]] <= from && from <= last[days[slot]] - length;
    }

    /** Returns whether a lecture with these times disturbs the free time that begins at this second. */
    public boolean disturbs(long begins, long ends, long from) {
        return begins < from + length && from < ends;
    }

    /**
     * Returns whether lectures leave the free time. If so, they leave one that begins with the window or at one's end.
     *
     * @param times when each lecture begins and ends, in this many entries
     */
    public boolean isLeft(int slot, long[] times, int size) {
        for (int candidate = -1; candidate < size; candidate += 2) {
            long from = candidate < 0 ? opening(slot) : times[candidate];
            boolean free = holds(slot, from);
            for (int n = 0; free && n < size; n += 2) {
                free = !disturbs(times[n], times[n + 1], from);
            }
            if (free) {
                return true;
            }
        }
        return false;
    }
}
