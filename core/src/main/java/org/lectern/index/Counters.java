package org.lectern.index;

import java.util.Arrays;

/**
 * All the state of an incremental evaluation in one array, with a trail of changes, so that taking a move back needs
 * no rule. It starts with the place of each lecture.
 */
public final class Counters {
    private static final int FIELDS = 4;

    private int[] values;
    private int size;
    private long[] trail = new long[1024];
    private int changes;

    /** Starts with no lecture placed. */
    public Counters(int lectures) {
        size = FIELDS * lectures;
        values = new int[size];
        Arrays.fill(values, -1);
    }

    /** Adds counters at 0, and returns the index of the first. */
    public int allocate(long count) {
        int first = size;
        size = Math.toIntExact(size + count);
        if (size > values.length) {
            values = Arrays.copyOf(values, size + Math.min(size, 1 << 18));
        }
        return first;
    }

    public int get(int index) {
        return values[index];
    }

    /** Changes a counter, and returns what it was. */
    public int add(int index, int amount) {
        int old = values[index];
        if (changes == trail.length) {
            trail = Arrays.copyOf(trail, 2 * changes);
        }
        trail[changes++] = (long) old << 32 | index;
        values[index] = old + amount;
        return old;
    }

    /** Changes a counter by 1 or -1, and returns the change in how far it is over a limit. */
    public int addOver(int index, int limit, int sign) {
        return add(index, sign) + (sign >> 1) >= limit ? sign : 0;
    }

    /** Makes the changes so far final. */
    public void commit() {
        changes = 0;
    }

    /** Takes back the changes since the last commit. */
    public void undo() {
        for (int n = changes - 1; n >= 0; n--) {
            values[(int) trail[n]] = (int) (trail[n] >> 32);
        }
        changes = 0;
    }

    /** Records where a lecture is: with -1 four times, that it is nowhere. */
    public void place(int lecture, int candidacy, int room, int start, int end) {
        set(FIELDS * lecture, candidacy);
        set(FIELDS * lecture + 1, room);
        set(FIELDS * lecture + 2, start);
        set(FIELDS * lecture + 3, end);
    }

    public int candidacy(int lecture) {
        return values[FIELDS * lecture];
    }

    public int room(int lecture) {
        return values[FIELDS * lecture + 1];
    }

    public int start(int lecture) {
        return values[FIELDS * lecture + 2];
    }

    public int end(int lecture) {
        return values[FIELDS * lecture + 3];
    }

    public void set(int index, int value) {
        if (values[index] != value) {
            add(index, value - values[index]);
        }
    }
}
