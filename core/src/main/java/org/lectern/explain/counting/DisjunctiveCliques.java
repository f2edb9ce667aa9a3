package org.lectern.explain.counting;

import java.util.BitSet;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;

/** Knows which lectures can never overlap, and grows an apart group into a larger set of which no two can. */
final class DisjunctiveCliques {
    private final LectureDomains domains;
    private final BitSet among;
    private final AdjacencyLists attended;

    /** Takes the lectures to look at, and those that each person is sure to attend. */
    DisjunctiveCliques(LectureDomains domains, BitSet among, AdjacencyLists attended) {
        this.domains = domains;
        this.among = among;
        this.attended = attended;
    }

    /** Takes the first neighbour of them all until there is none, so the set need not be the largest. */
    BitSet grown(int[] group) {
        BitSet set = Bits.of(group);
        BitSet joining = Bits.without(among, set);
        for (int n = 0; n < group.length && !joining.isEmpty(); n++) {
            joining.and(of(group[n]));
        }
        for (int next = joining.nextSetBit(0); next >= 0; next = joining.nextSetBit(next + 1)) {
            set.set(next);
            joining.and(of(next));
        }
        return set;
    }

    private BitSet of(int lecture) {
        BitSet neighbours = Bits.of(domains.earlier.of(lecture));
        Bits.add(neighbours, domains.later.of(lecture));
        for (int group : domains.groupsOf.of(lecture)) {
            // The words of a clique speak of lists of lectures, and name no other rule.
            if (domains.exclusions.get(group).isList) {
                neighbours.or(domains.exclusions.get(group).lectures);
            }
        }
        for (int person : domains.sureToAttend(lecture)) {
            Bits.add(neighbours, attended.of(person));
        }
        return neighbours;
    }
}
