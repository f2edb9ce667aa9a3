package org.lectern.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lectern.model.Rule;
import org.lectern.numeric.Bits;
import org.lectern.rule.Grouping;
import org.lectern.rule.Measure;

/**
 * Which lectures may need which others beside them. One more lecture can mend some hard rules, as when it fills a gap,
 * so under such a rule a part of a valid schedule need not be valid.
 */
public final class Companions {
    private final List<BitSet> families = new ArrayList<>();
    private final BitSet members = new BitSet();

    Companions(List<Grouping> groupings) {
        for (Grouping grouping : groupings) {
            for (int n = 0;
                    isMendable(grouping.rule) && !isDemand(grouping.rule) && n < grouping.families.size();
                    n++) {
                BitSet lectures = Bits.of(Arrays.stream(grouping.families.get(n).members())
                        .map(grouping.candidacies::lecture)
                        .toArray());
                families.add(lectures);
                members.or(lectures);
            }
        }
    }

    /** Returns whether a rule must hold, and one more lecture can mend it. */
    public static boolean isMendable(Rule rule) {
        return rule.penalty().isEmpty() && !Measure.of(rule.kind()).isMonotone();
    }

    /**
     * Returns whether a rule must hold, and is about all of its lectures at once. Parts of a seminar and the ejection search
     * do without such a rule, so what they rule out is ruled out, but what they find must be checked.
     */
    public static boolean isDemand(Rule rule) {
        return rule.penalty().isEmpty() && Measure.of(rule.kind()).countsEmptyGroups(rule);
    }

    /** Returns whether any of these lectures is under a rule that one more lecture can mend. */
    public boolean matterTo(BitSet lectures) {
        return members.intersects(lectures);
    }

    /** Returns these lectures, all that they may need, all that those may need, and so on. No other can help them. */
    public BitSet closure(BitSet lectures) {
        BitSet closure = Bits.copy(lectures);
        for (int size = -1; size < closure.cardinality(); ) {
            size = closure.cardinality();
            for (BitSet family : families) {
                if (family.intersects(closure)) {
                    closure.or(family);
                }
            }
        }
        return closure;
    }
}
