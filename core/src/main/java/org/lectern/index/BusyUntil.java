package org.lectern.index;

import java.util.HashMap;
import java.util.Map;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;

/**
 * For a break: the first slot in which another lecture may start after each lecture and start. Two lectures are too
 * close exactly when the slots from their starts up to these overlap. A break ends with its day, unless its block goes on.
 */
public final class BusyUntil {
    private final int[][] slots;

    /** With 0 minutes the slots need no times. */
    public BusyUntil(Seminar seminar, int minutes) {
        SlotSeconds seconds = new SlotSeconds(seminar, minutes > 0);
        int[] ends = endsOfDays(seminar);
        Map<Integer, int[]> byDuration = new HashMap<>();
        slots = new int[seminar.lectures().size()][];
        for (int k = 0; k < slots.length; k++) {
            Lecture lecture = seminar.lectures().get(k);
            int duration = lecture.minutes().orElse(-lecture.length());
            if (!byDuration.containsKey(duration)) {
                byDuration.put(duration, row(seminar, minutes, seconds, ends, lecture));
            }
            slots[k] = byDuration.get(duration);
        }
    }

    public int of(int lecture, int start) {
        return slots[lecture][start];
    }

    /** Returns that slot for each start. Lectures of one duration share the array. */
    public int[] of(int lecture) {
        return slots[lecture];
    }

    /** Returns for each slot the first later one of another day and another block. Days out of order have no such end. */
    private static int[] endsOfDays(Seminar seminar) {
        int[] ends = new int[seminar.slots().size()];
        boolean inOrder = SlotNumbers.daysAreInOrder(seminar);
        for (int slot = ends.length - 1, dayEnd = ends.length; slot >= 0; slot--) {
            if (inOrder && slot + 1 < ends.length && !seminar.day(slot).equals(seminar.day(slot + 1))) {
                dayEnd = slot + 1;
            }
            ends[slot] = Math.max(dayEnd, slot + seminar.longestFrom(slot));
        }
        return ends;
    }

    private static int[] row(Seminar seminar, int minutes, SlotSeconds seconds, int[] ends, Lecture lecture) {
        int[] row = new int[ends.length];
        int next = 0;
        for (int start = 0; start < row.length; start++) {
            int end = start + Math.min(seminar.length(lecture, start), seminar.longestFrom(start));
            next = Math.max(next, end);
            while (minutes > 0
                    && next < row.length
                    && seconds.start(next) < seconds.end(lecture, start, end) + 60L * minutes) {
                next++;
            }
            row[start] = Math.min(next, ends[start]);
        }
        return row;
    }
}
