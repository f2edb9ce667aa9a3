package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;

/** Three proofs that a resource is too small: lectures fixed in one slot, more time than there is, and no way to pack it. */
final class CapacityCheck {
    private final LectureDomains domains;
    private final BitSet[] starts;
    private final SharedResource resource;
    private final List<Obstacle> found = new ArrayList<>();

    CapacityCheck(LectureDomains domains, BitSet[] starts, SharedResource resource) {
        this.domains = domains;
        this.starts = starts;
        this.resource = resource;
    }

    List<Obstacle> obstacles() {
        long needed = 0;
        int narrowest = Integer.MAX_VALUE;
        int longest = 0;
        int fixed = 0;
        for (int lecture : resource.lectures) {
            needed += domains.length[lecture];
            narrowest = Math.min(narrowest, reach(lecture).cardinality());
            longest = Math.max(longest, domains.length[lecture]);
            fixed += lastStart(lecture) < firstEnd(lecture) ? 1 : 0;
        }
        if (fixed > 1) {
            clashes();
        }
        boolean enough = needed <= narrowest || !addDeficits();
        if (enough && longest > 1 && found.isEmpty()) {
            packing();
        }
        return found;
    }

    /** Returns the slots that a lecture fills from one start or another. */
    private BitSet reach(int lecture) {
        return Bits.runsFrom(starts[lecture], domains.length[lecture]);
    }

    private int lastStart(int lecture) {
        return starts[lecture].length() - 1;
    }

    private int firstEnd(int lecture) {
        return starts[lecture].nextSetBit(0) + domains.length[lecture];
    }

    /** Wherever a lecture starts, it fills the slots from its last start up to its first end. */
    private void clashes() {
        AdjacencyLists running = new AdjacencyLists(domains.slots);
        for (int lecture : resource.lectures) {
            for (int slot = lastStart(lecture); slot < firstEnd(lecture); slot++) {
                running.add(slot, lecture);
            }
        }
        BitSet last = new BitSet();
        for (int slot = 0; slot < domains.slots; slot++) {
            if (running.size(slot) > resource.capacity[slot] && !Bits.isWithin(Bits.of(running.of(slot)), last)) {
                last = Bits.of(running.of(slot));
                found.add(new ResourceWords(domains, resource, last, Bits.of(slot)).clash());
            }
        }
    }

    private boolean addDeficits() {
        BipartiteMatching matching = new BipartiteMatching(resource.capacity);
        for (int lecture : resource.lectures) {
            matching.claim(lecture, domains.length[lecture], reach(lecture));
        }
        List<Deficit> deficits = matching.deficits();
        for (Deficit deficit : deficits) {
            found.add(new ResourceWords(domains, resource, deficit.lectures(), deficit.supplies()).deficit(deficit));
        }
        return !deficits.isEmpty();
    }

    /** Lectures of one slot are left out, as they fill any gap. */
    private void packing() {
        BitSet lectures = new BitSet();
        BitSet reach = new BitSet();
        for (int lecture : resource.lectures) {
            if (domains.length[lecture] > 1) {
                lectures.set(lecture);
                reach.or(reach(lecture));
            }
        }
        int[] lengths = Bits.toArray(lectures);
        for (int n = 0; n < lengths.length; n++) {
            lengths[n] = domains.length[lengths[n]];
        }
        int leastOut = lengths.length > 1 ? BinPacking.leastOut(lengths, stretches(reach)) : 0;
        if (leastOut > 0) {
            found.add(new ResourceWords(domains, resource, lectures, reach).packing(leastOut));
        }
    }

    /**
     * Returns each unbroken stretch once for every lecture that can run at a time in it. Lectures that keep to such a
     * limit can always be dealt out into that many rows, so a schedule would be a packing of the stretches.
     */
    private int[] stretches(BitSet reach) {
        AdjacencyLists stretches = new AdjacencyLists(1);
        for (int from = reach.nextSetBit(0); from >= 0; ) {
            int end = Math.min(reach.nextClearBit(from), from + domains.seminar.longestFrom(from));
            int rows = 0;
            for (int slot = from; slot < end; slot++) {
                rows = Math.max(rows, resource.capacity[slot]);
            }
            for (int row = 0; row < rows; row++) {
                stretches.add(0, end - from);
            }
            from = reach.nextSetBit(end);
        }
        return stretches.of(0);
    }
}
