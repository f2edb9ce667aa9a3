package org.lectern.explain;

import java.util.BitSet;

/** Knows which lectures can never overlap, and grows an apart group into a larger set of which no two can. */
final class Rivals {
    private final Leeway leeway;
    private final BitSet among;
    private final Links attended;

    /** Takes the lectures to look at, and those that each person is sure to attend. */
    Rivals(Leeway leeway, BitSet among, Links attended) {
        this.leeway = leeway;
        this.among = among;
        this.attended = attended;
    }

    /** Takes the first rival of them all until there is none, so the set need not be the largest. */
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
        BitSet rivals = Bits.of(leeway.earlier.of(lecture));
        Bits.add(rivals, leeway.later.of(lecture));
        for (int group : leeway.groupsOf.of(lecture)) {
            Bits.add(rivals, leeway.membersOf.of(group));
        }
        for (int person : leeway.sureToAttend(lecture)) {
            Bits.add(rivals, attended.of(person));
        }
        return rivals;
    }
}
