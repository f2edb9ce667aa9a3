package org.lectern.rule;

import org.lectern.index.Counters;

/** Counts the pairs in a group that clash, by looking at where the others of the family are. It keeps no counters. */
abstract class PairTally extends Tally {
    PairTally(Grouping grouping, Counters counters) {
        super(grouping, counters);
    }

    /** Returns whether a candidacy in this place clashes with another lecture where that is. */
    abstract boolean clashes(int candidacy, int room, int start, int end, int other, boolean otherListedFirst);

    @Override
    final long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
        int lecture = grouping.candidacies.lecture(candidacy);
        long clashes = 0;
        for (int base : bases) {
            boolean listedFirst = true;
            for (int member : grouping.familyOf(base).members()) {
                int other = grouping.candidacies.lecture(member);
                if (other == lecture) {
                    listedFirst = false;
                } else if (isAt(member, place) && clashes(candidacy, room, start, end, other, listedFirst)) {
                    clashes++;
                }
            }
        }
        return sign * clashes;
    }
}
