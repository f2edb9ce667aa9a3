package org.lectern.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Lectures that need more than there is of the only supplies that they can use. The supplies are slots, people or rooms.
 *
 * @param leastOut how many of the lectures must go for the sums to work out
 */
record Deficit(BitSet lectures, BitSet supplies, long needed, long offered, int leastOut) {
    /** An amount that a lecture takes from any of these supplies. */
    static final class Need {
        private final int lecture;
        private final int amount;
        private final int[] supplies;

        Need(int lecture, int amount, int[] supplies) {
            this.lecture = lecture;
            this.amount = amount;
            this.supplies = supplies;
        }
    }

    /** Splits needs into groups that share no supply, and returns the groups that fall short. */
    static List<Deficit> among(List<Need> needs, int[] capacity) {
        int[] parent = new int[capacity.length];
        Arrays.setAll(parent, supply -> supply);
        for (Need need : needs) {
            for (int supply : need.supplies) {
                parent[root(parent, supply)] = root(parent, need.supplies[0]);
            }
        }
        Map<Integer, List<Need>> groups = new LinkedHashMap<>();
        for (Need need : needs) {
            groups.computeIfAbsent(root(parent, need.supplies[0]), unused -> new ArrayList<>())
                    .add(need);
        }
        return groups.values().stream()
                .map(group -> of(group, capacity))
                .filter(deficit -> deficit.needed > deficit.offered)
                .toList();
    }

    private static int root(int[] parent, int supply) {
        int at = supply;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    private static Deficit of(List<Need> needs, int[] capacity) {
        BitSet lectures = new BitSet();
        BitSet supplies = new BitSet();
        Map<Integer, Long> byLecture = new HashMap<>();
        long needed = 0;
        for (Need need : needs) {
            lectures.set(need.lecture);
            Bits.add(supplies, need.supplies);
            byLecture.merge(need.lecture, (long) need.amount, Long::sum);
            needed += need.amount;
        }
        long offered = supplies.stream().mapToLong(supply -> capacity[supply]).sum();
        List<Long> largestFirst = new ArrayList<>(byLecture.values());
        largestFirst.sort(Collections.reverseOrder());
        int out = 0;
        for (long excess = needed - offered; excess > 0; out++) {
            excess -= largestFirst.get(out);
        }
        return new Deficit(lectures, supplies, needed, offered, out);
    }
}
