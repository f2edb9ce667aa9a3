package org.lectern.flow;

import java.util.Arrays;

/** Picks the few least of many costs, with a heap that has the dearest of them on top. */
final class Cheapest {
    private Cheapest() {}

    /**
     * Returns the positions of up to {@code most} least costs, in no order. It passes over {@link Long#MAX_VALUE}. Of
     * equal costs it prefers those that come first, going round from {@code start}.
     */
    static int[] of(long[] costs, int most, int start) {
        int[] heap = new int[Math.min(most, costs.length)];
        int size = 0;
        long limit = Long.MAX_VALUE;
        for (int n = 0; n < costs.length; n++) {
            int position = n < costs.length - start ? start + n : start + n - costs.length;
            if (costs[position] < limit) {
                if (size < heap.length) {
                    rise(costs, heap, size++, position);
                } else {
                    replaceTop(costs, heap, position);
                }
                limit = size < heap.length ? limit : costs[heap[0]];
            }
        }
        return Arrays.copyOf(heap, size);
    }

    private static void rise(long[] costs, int[] heap, int from, int position) {
        int at = from;
        while (at > 0 && costs[heap[(at - 1) / 2]] < costs[position]) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = position;
    }

    private static void replaceTop(long[] costs, int[] heap, int position) {
        int at = 0;
        for (int child = 1; child < heap.length; child = 2 * at + 1) {
            int dearer = child + 1 < heap.length && costs[heap[child + 1]] > costs[heap[child]] ? child + 1 : child;
            if (costs[heap[dearer]] <= costs[position]) {
                break;
            }
            heap[at] = heap[dearer];
            at = dearer;
        }
        heap[at] = position;
    }
}
