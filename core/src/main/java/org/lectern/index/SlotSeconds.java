package org.lectern.index;

import org.lectern.model.Lecture;
import org.lectern.model.Seminar;

/** The slots' times as the seconds that have really passed since the first began. */
public final class SlotSeconds {
    private final long[] starts;
    private final long[] ends;

    /** Is empty where no minutes are needed, as the slots may then have no times. */
    public SlotSeconds(Seminar seminar, boolean needed) {
        starts = new long[needed ? seminar.slots().size() : 0];
        ends = new long[starts.length];
        for (int slot = 0; slot < starts.length; slot++) {
            var start = seminar.start(slot).orElseThrow();
            starts[slot] = slot == 0
                    ? 0
                    : ends[slot - 1]
                            + seminar.end(slot - 1).orElseThrow().until(start).toSeconds();
            ends[slot] =
                    starts[slot] + start.until(seminar.end(slot).orElseThrow()).toSeconds();
        }
    }

    public long start(int slot) {
        return starts[slot];
    }

    public long end(int slot) {
        return ends[slot];
    }

    /** Returns the true end of a lecture that fills the slots from {@code start} up to, but without, {@code end}. */
    public long end(Lecture lecture, int start, int end) {
        return lecture.minutes().isPresent()
                ? starts[start] + 60L * lecture.minutes().getAsInt()
                : ends[end - 1];
    }
}
