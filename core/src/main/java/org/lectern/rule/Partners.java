package org.lectern.rule;

import java.util.Arrays;
import java.util.List;
import org.lectern.index.Candidacies;
import org.lectern.index.Counters;
import org.lectern.index.RuleFamily;

/**
 * The tally of a rule whose families are all of two lectures, such as similar pairs. It reads where each partner is, and
 * keeps no counters. A lecture's pairs all differ in strength, so it weighs them itself.
 */
abstract class Partners extends Tally {
    private final int[][] partners;
    private final long[][] weights;

    Partners(Grouping grouping, Counters counters) {
        super(grouping, counters);
        partners = new int[grouping.candidacies.size()][];
        weights = new long[partners.length][];
        for (int candidacy = 0; candidacy < partners.length; candidacy++) {
            int own = candidacy;
            List<RuleFamily> families = Arrays.stream(grouping.bases(own))
                    .mapToObj(grouping::familyOf)
                    .toList();
            weights[own] = families.stream().mapToLong(RuleFamily::weight).toArray();
            partners[own] = families.stream()
                    .mapToInt(pair -> grouping.candidacies.lecture(pair.members()[pair.members()[0] == own ? 1 : 0]))
                    .toArray();
        }
    }

    /** Returns whether each family is two lectures without a choice of lecturer, and the rule allows one of them. */
    static boolean suit(Grouping grouping) {
        Candidacies all = grouping.candidacies;
        return grouping.rule.count().orElse(1) == 1
                && grouping.families.stream()
                        .allMatch(family -> family.members().length == 2
                                && Arrays.stream(family.members()).allMatch(all::isSole));
    }

    /** Returns the excess of a lecture in this place together with a partner that is placed. */
    abstract int excess(int room, int start, int end, int partner);

    @Override
    public final long change(int[] bases, int candidacy, int room, int start, int end, int sign) {
        return changeAt(bases, 0, candidacy, room, start, end, sign);
    }

    @Override
    final long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
        int[] others = partners[candidacy];
        long change = 0;
        for (int n = 0; n < others.length; n++) {
            change += counters.start(others[n]) < 0 ? 0 : weights[candidacy][n] * excess(room, start, end, others[n]);
        }
        return sign * change;
    }

    @Override
    public final boolean weighsFamilies() {
        return true;
    }
}
