package org.lectern.numeric;

import java.util.BitSet;

/** Sets of positions. It uses no streams, which a short solve would feel. */
public final class Bits {
    private Bits() {}

    public static BitSet of(int... positions) {
        BitSet set = new BitSet();
        add(set, positions);
        return set;
    }

    public static void add(BitSet set, int[] positions) {
        for (int position : positions) {
            set.set(position);
        }
    }

    public static BitSet upTo(int end) {
        BitSet set = new BitSet(end);
        set.set(0, end);
        return set;
    }

    public static BitSet copy(BitSet set) {
        return (BitSet) set.clone();
    }

    public static int[] toArray(BitSet set) {
        int[] positions = new int[set.cardinality()];
        for (int n = 0, position = -1; n < positions.length; n++) {
            position = set.nextSetBit(position + 1);
            positions[n] = position;
        }
        return positions;
    }

    public static BitSet both(BitSet set, BitSet others) {
        BitSet both = copy(set);
        both.and(others);
        return both;
    }

    public static BitSet without(BitSet set, BitSet others) {
        BitSet rest = copy(set);
        rest.andNot(others);
        return rest;
    }

    public static boolean isWithin(BitSet part, BitSet whole) {
        return without(part, whole).isEmpty();
    }

    /** Returns where this many members in a row begin. For a length of 1 that is the set itself, not a copy. */
    public static BitSet startsOfRuns(BitSet set, int length) {
        if (length == 1) {
            return set;
        }
        BitSet starts = new BitSet();
        for (int from = set.nextSetBit(0); from >= 0; ) {
            int end = set.nextClearBit(from);
            if (end - from >= length) {
                starts.set(from, end - length + 1);
            }
            from = set.nextSetBit(end);
        }
        return starts;
    }

    /** Returns what runs of this length cover from these starts. For a length of 1 that is the set itself. */
    public static BitSet runsFrom(BitSet starts, int length) {
        if (length == 1) {
            return starts;
        }
        BitSet covered = new BitSet();
        for (int from = starts.nextSetBit(0); from >= 0; ) {
            int end = starts.nextClearBit(from);
            covered.set(from, end + length - 1);
            from = starts.nextSetBit(end);
        }
        return covered;
    }
}
