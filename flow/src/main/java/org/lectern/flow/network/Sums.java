package org.lectern.flow.network;

import java.math.BigInteger;

/** Running totals that stay exact past 64 bits, as huge amounts may meet at a node before they cancel. */
final class Sums {
    private final long[] low;
    // A total is low + wraps × 2⁶⁴.
    private final int[] wraps;

    Sums(int count) {
        low = new long[count];
        wraps = new int[count];
    }

    void add(int index, long amount) {
        long before = low[index];
        low[index] = before + amount;
        if (((before ^ low[index]) & (amount ^ low[index])) < 0) {
            wraps[index] += amount > 0 ? 1 : -1;
        }
    }

    void subtract(int index, long amount) {
        long before = low[index];
        low[index] = before - amount;
        if (((before ^ amount) & (before ^ low[index])) < 0) {
            wraps[index] += amount > 0 ? -1 : 1;
        }
    }

    /** Returns a total, or ±{@link Long#MAX_VALUE} where it is further from 0 than that. */
    long clamped(int index) {
        if (wraps[index] != 0) {
            return wraps[index] > 0 ? Long.MAX_VALUE : -Long.MAX_VALUE;
        }
        return Math.max(low[index], -Long.MAX_VALUE);
    }

    BigInteger exact(int index) {
        return BigInteger.valueOf(wraps[index]).shiftLeft(Long.SIZE).add(BigInteger.valueOf(low[index]));
    }
}
