package org.lectern.heuristic.gain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.model.Rule;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.Grouping;
import org.lectern.rule.MeasuredValues;

/** The wishes about how many different rooms, days or the like a family has, as flat arrays. It never changes. */
public final class DistinctValues {
    private static final int MOST_COUNTERS = 1 << 22;

    /**
     * One family. Its counters are the number of different values, the lectures that have each, and last all that are placed.
     *
     * @param values the counter of each start and room
     * @param prices by the number of different values, with every member placed
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays are read in the innermost loop.
    record Counted(int first, int last, int[] values, long[] prices, boolean spreads, int count, long weight) {
        long price(int placed, int distinct) {
            return weight * Math.max(0, spreads ? Math.min(placed, count) - distinct : distinct - count);
        }
    }

    /** The families of each lecture. */
    final Counted[][] families;

    int counters;

    /** Takes what it can of the groupings, and adds the rest to the list. */
    DistinctValues(LectureDomains domains, List<Grouping> groupings, List<Grouping> left) {
        List<List<Counted>> lists = Stream.<List<Counted>>generate(ArrayList::new)
                .limit(domains.length.length)
                .toList();
        int rooms = domains.roomOpen.length;
        for (Grouping grouping : groupings) {
            if (!suits(grouping)) {
                left.add(grouping);
                continue;
            }
            MeasuredValues measured = new MeasuredValues(grouping);
            int[] values = new int[domains.slots * rooms];
            Arrays.setAll(values, cell -> 1 + measured.of(0, cell % rooms, cell / rooms, cell / rooms + 1)[0]);
            GainModel.keep(
                    grouping,
                    family -> {
                        if (!domains.families.isSure(family) || counters > MOST_COUNTERS) {
                            return false;
                        }
                        boolean spreads = grouping.rule.kind() == Rule.Kind.SPREAD;
                        int count = grouping.rule.count().orElse(spreads ? Integer.MAX_VALUE : 1);
                        Counted counted = new Counted(
                                counters,
                                counters + measured.size() + 1,
                                values,
                                new long[family.lectures() + 2],
                                spreads,
                                count,
                                family.weight());
                        Arrays.setAll(counted.prices(), distinct -> counted.price(family.lectures(), distinct));
                        counters = counted.last() + 1;
                        Arrays.stream(domains.families.lecturesOf(family))
                                .forEach(lecture -> lists.get(lecture).add(counted));
                        return true;
                    },
                    left);
        }
        families = lists.stream().map(list -> list.toArray(new Counted[0])).toArray(Counted[][]::new);
    }

    private static boolean suits(Grouping grouping) {
        return (grouping.rule.kind() == Rule.Kind.SAME || grouping.rule.kind() == Rule.Kind.SPREAD)
                && !grouping.isHard()
                && !grouping.places.useRoom()
                && !grouping.places.useTime()
                && ValueSource.of(grouping.seminar, grouping.measured()) != ValueSource.CANDIDACY;
    }
}
