package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lectern.numeric.Bits;

/**
 * Lectures that need more than there is of the only supplies that they can use. The supplies are slots, people or rooms.
 *
 * @param leastOut how many of the lectures must go for the sums to work out
 */
record Deficit(BitSet lectures, BitSet supplies, long needed, long offered, int leastOut) {
    /** An amount that a lecture takes from any of these supplies. */
    record Need(int lecture, int amount, BitSet supplies) {}

    /** Splits needs into groups that share no supply, and returns the groups that fall short. */
    static List<Deficit> among(List<Need> needs, int[] capacity) {
        BitSet[] linked = new BitSet[capacity.length];
        for (Need need : needs) {
            link(need.supplies, linked);
        }
        Map<Integer, List<Need>> groups = new LinkedHashMap<>();
        for (Need need : needs) {
            int first = linked[need.supplies.nextSetBit(0)].nextSetBit(0);
            groups.computeIfAbsent(first, unused -> new ArrayList<>()).add(need);
        }
        return groups.values().stream()
                .map(group -> of(group, capacity))
                .filter(deficit -> deficit.needed > deficit.offered)
                .toList();
    }

    /** Puts these supplies in one group, with all that were linked to any of them. */
    private static void link(BitSet supplies, BitSet[] linked) {
        BitSet known = linked[supplies.nextSetBit(0)];
        if (known != null && Bits.isWithin(supplies, known)) {
            return;
        }
        BitSet group = Bits.copy(supplies);
        for (int supply : Bits.toArray(supplies)) {
            if (linked[supply] != null) {
                group.or(linked[supply]);
            }
        }
        for (int supply : Bits.toArray(group)) {
            linked[supply] = group;
        }
    }

    private static Deficit of(List<Need> needs, int[] capacity) {
        BitSet lectures = new BitSet();
        BitSet supplies = new BitSet();
        Map<Integer, Long> byLecture = new HashMap<>();
        long needed = 0;
        for (Need need : needs) {
            lectures.set(need.lecture);
            supplies.or(need.supplies);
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
