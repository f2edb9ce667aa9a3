package org.lectern.explain.counting;

import java.util.BitSet;
import org.lectern.explain.words.Names;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;

/** The starts that are left to lectures once each waits for those before it, and leaves time for those after it. */
final class TimeWindows {
    final BitSet[] starts;

    private final LectureDomains domains;
    /** For each lecture, the neighbours in order that took starts from it. */
    private final AdjacencyLists causes;

    /** Takes lectures whose chains all fit, each after those that must end before it. */
    TimeWindows(LectureDomains domains, int[] inOrder) {
        this.domains = domains;
        starts = domains.starts.clone();
        causes = new AdjacencyLists(starts.length);
        BitSet among = Bits.of(inOrder);
        for (int lecture : inOrder) {
            for (int first : domains.earlier.of(lecture)) {
                if (among.get(first)) {
                    cut(lecture, 0, starts[first].nextSetBit(0) + domains.length[first], first);
                }
            }
        }
        for (int n = inOrder.length - 1; n >= 0; n--) {
            int lecture = inOrder[n];
            for (int second : domains.later.of(lecture)) {
                if (among.get(second)) {
                    cut(lecture, starts[second].length() - domains.length[lecture], domains.slots, second);
                }
            }
        }
    }

    private void cut(int lecture, int from, int to, int cause) {
        int first = starts[lecture].nextSetBit(from);
        if (first >= 0 && first < to) {
            starts[lecture] = Bits.copy(starts[lecture]);
            starts[lecture].clear(from, to);
            causes.add(lecture, cause);
        }
    }

    /** Adds to a shortage within these windows the lectures that make the windows so narrow. */
    Obstacle withCauses(Obstacle shortage) {
        BitSet neighbours = causesOf(shortage.lectures());
        BitSet blamed = Bits.copy(shortage.lectures());
        for (BitSet more = neighbours; !Bits.isWithin(more, blamed); more = causesOf(blamed)) {
            blamed.or(more);
        }
        String others = Bits.isWithin(neighbours, shortage.lectures())
                ? ""
                : " with " + new Names(domains).list(Bits.without(neighbours, shortage.lectures()));
        return new Obstacle(
                blamed,
                1,
                shortage.message() + " Their rules of order" + others
                        + " keep them out of other slots, so dropping some of those can help too.");
    }

    private BitSet causesOf(BitSet lectures) {
        BitSet found = new BitSet();
        for (int lecture : Bits.toArray(lectures)) {
            Bits.add(found, causes.of(lecture));
        }
        return found;
    }
}
