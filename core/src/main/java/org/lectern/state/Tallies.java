package org.lectern.state;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.lectern.index.Candidacies;
import org.lectern.index.Counters;
import org.lectern.numeric.IntList;
import org.lectern.rule.Grouping;
import org.lectern.rule.Tally;

/** The tallies of many rules, filed under the candidacies that can change them. */
final class Tallies {
    /**
     * One tally as a candidacy sees it.
     *
     * @param bases the first groups of those of its families that have this weight
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its array is read in the innermost loop.
    record Membership(Tally tally, int[] bases, long weight, boolean usesRoom, boolean usesTime) {}

    /** The memberships of each candidacy. */
    final Membership[][] memberships;

    /** The weighted excess with no lecture placed. */
    final long whenEmpty;

    Tallies(Candidacies candidacies, List<Grouping> groupings, Counters counters) {
        List<List<Membership>> lists = Stream.<List<Membership>>generate(ArrayList::new)
                .limit(candidacies.size())
                .toList();
        long empty = 0;
        for (Grouping grouping : groupings) {
            Tally tally = grouping.measure.tally(grouping, counters);
            boolean usesRoom = tally.usesRoom();
            boolean usesTime = tally.usesTime();
            for (int candidacy = 0; candidacy < lists.size(); candidacy++) {
                for (Map.Entry<Long, int[]> some : byWeight(tally, candidacy).entrySet()) {
                    lists.get(candidacy).add(new Membership(tally, some.getValue(), some.getKey(), usesRoom, usesTime));
                }
            }

            for (int group = 0;
                    grouping.measure.countsEmptyGroups(grouping.rule) && group < grouping.groups();
                    group++) {
                empty += grouping.familyOf(group).weight() * tally.excessWhenEmpty(group);
            }
        }
        whenEmpty = empty;
        memberships =
                lists.stream().map(list -> list.toArray(new Membership[0])).toArray(Membership[][]::new);
    }

    private static Map<Long, int[]> byWeight(Tally tally, int candidacy) {
        int[] bases = tally.grouping.bases(candidacy);
        if (tally.weighsFamilies() || bases.length == 0) {
            return bases.length > 0 || tally.usesOutsiders() ? Map.of(1L, bases) : Map.of();
        }
        Map<Long, IntList> lists = new TreeMap<>();
        for (int base : bases) {
            lists.computeIfAbsent(tally.grouping.familyOf(base).weight(), unused -> new IntList(4))
                    .add(base);
        }
        Map<Long, int[]> byWeight = new TreeMap<>();
        lists.forEach((weight, list) -> byWeight.put(weight, lists.size() == 1 ? bases : list.toArray()));
        return byWeight;
    }
}
