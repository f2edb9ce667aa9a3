package org.lectern.explain.counting;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Bin packing with a small allowance of steps: it proves that lengths do not fit into stretches, or gives up. */
final class BinPacking {
    private static final int STEPS = 20_000;
    private static final int DEEPEST = 400;

    private final int[] sizes;
    private final int[] left;
    private final int[] stretches;
    private final Set<String> hopeless = new HashSet<>();
    private int steps;

    private BinPacking(int[] sortedLengths, int[] stretches) {
        this.stretches = stretches;
        int[] distinct = new int[sortedLengths.length];
        left = new int[sortedLengths.length];
        int kinds = 0;
        for (int n = sortedLengths.length - 1; n >= 0; n--) {
            if (kinds == 0 || distinct[kinds - 1] != sortedLengths[n]) {
                distinct[kinds++] = sortedLengths[n];
            }
            left[kinds - 1]++;
        }
        sizes = Arrays.copyOf(distinct, kinds);
    }

    /** Returns a number of the lengths that every packing leaves out, which is 0 where it gives up. */
    static int leastOut(int[] lengths, int[] stretches) {
        int[] sorted = lengths.clone();
        Arrays.sort(sorted);
        long slack = 0;
        int roomy = 0;
        for (int stretch : stretches) {
            slack += stretch;
            roomy += stretch >= sorted[sorted.length - 1] ? 1 : 0;
        }
        if (roomy >= sorted.length || fitsFirstFit(sorted, stretches.clone())) {
            return 0;
        }
        for (int length : sorted) {
            slack -= length;
        }
        BinPacking packing = new BinPacking(sorted, stretches);
        int counted = sorted.length
                - (int) PatternBound.mostThatFit(
                        packing.sizes, Arrays.copyOf(packing.left, packing.sizes.length), stretches);
        if (counted > 0 || slack < 0 || packing.hasTooManyLongOnes()) {
            return Math.max(1, counted);
        }
        boolean tooDeep = (long) stretches.length * (packing.sizes.length + 1) > DEEPEST;
        return tooDeep || packing.mayFit(0, slack) ? 0 : 1;
    }

    /** Most seminars fit with room to spare, which the longest first, each into the first stretch that has room, shows at once. */
    private static boolean fitsFirstFit(int[] sorted, int[] room) {
        int stretch = 0;
        for (int n = sorted.length - 1; n >= 0; n--) {
            stretch = n + 1 < sorted.length && sorted[n] == sorted[n + 1] ? stretch : 0;
            while (stretch < room.length && room[stretch] < sorted[n]) {
                stretch++;
            }
            if (stretch == room.length) {
                return false;
            }
            room[stretch] -= sorted[n];
        }
        return true;
    }

    private boolean hasTooManyLongOnes() {
        long atLeastThisLong = 0;
        for (int kind = 0; kind < sizes.length; kind++) {
            atLeastThisLong += left[kind];
            long places = 0;
            for (int stretch : stretches) {
                places += stretch / sizes[kind];
            }
            if (atLeastThisLong > places) {
                return true;
            }
        }
        return false;
    }

    /** The slack is what the stretches from this one on may leave empty. With none left, all lengths have a place. */
    private boolean mayFit(int stretch, long slack) {
        if (stretch == stretches.length) {
            return true;
        }
        String state = stretch + Arrays.toString(Arrays.copyOf(left, sizes.length));
        return hopeless.add(state) && mayFill(stretch, 0, stretches[stretch], slack);
    }

    private boolean mayFill(int stretch, int kind, int room, long slack) {
        if (++steps > STEPS) {
            return true;
        }
        if (kind == sizes.length) {
            return room <= slack && mayFit(stretch + 1, slack - room);
        }
        for (int taken = Math.min(left[kind], room / sizes[kind]); taken >= 0; taken--) {
            left[kind] -= taken;
            boolean fits = mayFill(stretch, kind + 1, room - taken * sizes[kind], slack);
            left[kind] += taken;
            if (fits) {
                return true;
            }
        }
        return false;
    }
}
