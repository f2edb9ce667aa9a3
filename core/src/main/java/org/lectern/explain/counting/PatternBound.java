package org.lectern.explain.counting;

import java.util.Arrays;

/**
 * Bounds how many items fit into bins by the ways to fill one bin: the Lagrangian dual of Gilmore and Gomory's linear
 * program. Whatever each size is charged, no packing has more items than all the charges together, plus for each bin the
 * most that a filling of it is worth net of them. Subgradient steps choose the charges, and the sums are exact.
 */
final class PatternBound {
    /** What an item is worth. */
    private static final long ONE = 1 << 20;

    private static final int ROUNDS = 300;
    private static final int MOST_WORK_A_ROUND = 20_000;

    private PatternBound() {}

    /** Takes the different sizes with the number of each, and returns a number of items that no packing exceeds. */
    static long mostThatFit(int[] sizes, int[] counts, int[] bins) {
        int largest = Arrays.stream(bins).max().orElse(0);
        long best = ONE * Arrays.stream(counts).asLongStream().sum();
        if ((long) largest * sizes.length > MOST_WORK_A_ROUND) {
            return best / ONE;
        }
        long[] binsOfSize = new long[largest + 1];
        Arrays.stream(bins).forEach(bin -> binsOfSize[bin]++);
        double[] charges = new double[sizes.length];
        double step = 0.5;
        for (int round = 0; round < ROUNDS; round++, step *= 0.975) {
            long[] worth = Arrays.stream(charges)
                    .mapToLong(charge -> ONE - Math.round(charge * ONE))
                    .toArray();
            double[] surplus = Arrays.stream(counts).asDoubleStream().toArray();
            long bound = fill(sizes, worth, binsOfSize, surplus);
            for (int kind = 0; kind < sizes.length; kind++) {
                bound += (ONE - worth[kind]) * counts[kind];
            }
            best = Math.min(best, bound);
            double norm =
                    Math.sqrt(Arrays.stream(surplus).map(left -> left * left).sum());
            for (int kind = 0; kind < sizes.length && norm > 0; kind++) {
                charges[kind] = Math.max(0, Math.min(1, charges[kind] - step * surplus[kind] / norm));
            }
        }
        return best / ONE;
    }

    /** Returns what the bins are worth when each is filled best, and takes their items from the surplus. */
    private static long fill(int[] sizes, long[] worth, long[] binsOfSize, double[] surplus) {
        long[] most = new long[binsOfSize.length];
        int[] last = new int[most.length];
        long total = 0;
        for (int room = 0; room < most.length; room++) {
            last[room] = -1;
            for (int kind = 0; kind < sizes.length; kind++) {
                if (sizes[kind] <= room && most[room - sizes[kind]] + worth[kind] > most[room]) {
                    most[room] = most[room - sizes[kind]] + worth[kind];
                    last[room] = kind;
                }
            }
            total += binsOfSize[room] * most[room];
            for (int left = room; binsOfSize[room] > 0 && last[left] >= 0; left -= sizes[last[left]]) {
                surplus[last[left]] -= (double) binsOfSize[room];
            }
        }
        return total;
    }
}
