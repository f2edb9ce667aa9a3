package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;

/**
 * Shares out supplies among claims by augmenting paths. Where not every claim can be met, some of them together need
 * more than all the supplies that they can reach (Hall's theorem), and a failed search for a path has visited those.
 */
final class BipartiteMatching {
    /** What a lecture needs of some supplies, which come as a set where they are many and as a sorted list otherwise. */
    private static final class Demand {
        private static final int[] UNLISTED = {};
        private static final BitSet NO_SET = new BitSet();

        final int lecture;
        final int amount;
        final BitSet set;
        final int[] list;
        int seenIn;

        Demand(int lecture, int amount, BitSet set, int[] list) {
            this.lecture = lecture;
            this.amount = amount;
            this.set = set;
            this.list = list;
        }

        int next(int from) {
            for (int supply : list) {
                if (supply >= from) {
                    return supply;
                }
            }
            return set.nextSetBit(from);
        }
    }

    private final int[] capacity;
    private final int[] spare;
    private final List<Demand> claims = new ArrayList<>();
    /** For each supply, the claim that holds each unit of it. */
    private final AdjacencyLists holders;
    /** The supplies that a failed search has visited. No later one need enter them. */
    private final BitSet exhausted = new BitSet();

    private final int[] seenIn;
    private final int[] cameFrom;
    private final int[] cameWith;
    private final int[] queue;
    private int queued;
    private int search;
    private int lastUsed;

    BipartiteMatching(int[] capacity) {
        this.capacity = capacity;
        spare = capacity.clone();
        holders = new AdjacencyLists(capacity.length);
        seenIn = new int[capacity.length];
        cameFrom = new int[capacity.length];
        cameWith = new int[capacity.length];
        queue = new int[capacity.length];
    }

    void claim(int lecture, int amount, BitSet supplies) {
        meet(new Demand(lecture, amount, supplies, Demand.UNLISTED));
    }

    void claim(int lecture, int amount, int... sortedSupplies) {
        meet(new Demand(lecture, amount, Demand.NO_SET, sortedSupplies));
    }

    private void meet(Demand claim) {
        int number = claims.size();
        claims.add(claim);
        for (int unit = 0; unit < claim.amount; unit++) {
            // Taking the supplies in turn spreads the claims, so that a path is rarely needed.
            int supply = claim.next(lastUsed + 1);
            supply = supply < 0 ? claim.next(0) : supply;
            if (spare[supply] > 0) {
                lastUsed = supply;
                spare[supply]--;
                holders.add(supply, number);
            } else if (!augment(number)) {
                return;
            }
        }
    }

    private boolean augment(int claim) {
        search++;
        queued = 0;
        int end = expand(claim, -1);
        for (int head = 0; end < 0 && head < queued; head++) {
            int supply = queue[head];
            for (int n = 0; end < 0 && n < holders.size(supply); n++) {
                end = expand(holders.get(supply, n), supply);
            }
        }
        if (end < 0) {
            for (int n = 0; n < queued; n++) {
                exhausted.set(queue[n]);
            }
            return false;
        }
        lastUsed = end;
        spare[end]--;
        for (int supply = end; supply >= 0; supply = cameFrom[supply]) {
            holders.add(supply, cameWith[supply]);
            if (cameFrom[supply] >= 0) {
                holders.remove(cameFrom[supply], cameWith[supply]);
            }
        }
        return true;
    }

    /** Queues the supplies that a claim could move to, and returns one with a unit to spare, or -1. */
    private int expand(int number, int held) {
        Demand claim = claims.get(number);
        if (claim.seenIn == search) {
            return -1;
        }
        claim.seenIn = search;
        for (int supply = claim.next(0); supply >= 0; supply = claim.next(supply + 1)) {
            if (seenIn[supply] < search && !exhausted.get(supply)) {
                seenIn[supply] = search;
                cameFrom[supply] = held;
                cameWith[supply] = number;
                if (spare[supply] > 0) {
                    return supply;
                }
                queue[queued++] = supply;
            }
        }
        return -1;
    }

    /** Returns the deficits, which share no supply. */
    List<Deficit> deficits() {
        return exhausted.isEmpty() ? List.of() : Deficit.among(confined(), capacity);
    }

    private List<Deficit.Need> confined() {
        List<Deficit.Need> confined = new ArrayList<>();
        for (Demand claim : claims) {
            BitSet supplies = claim.list.length > 0 ? Bits.of(claim.list) : claim.set;
            if (Bits.isWithin(supplies, exhausted)) {
                confined.add(new Deficit.Need(claim.lecture, claim.amount, supplies));
            }
        }
        return confined;
    }
}
