package org.lectern.rule;

import java.util.List;
import org.lectern.index.Counters;
import org.lectern.index.SlotNumbers;
import org.lectern.model.Rule;
import org.lectern.text.Words;

/** The pairs whose days, or starts, are fewer than the count apart. */
final class Spaced implements Measure {
    @Override
    public String measured(Rule rule) {
        return rule.of().orElse("day");
    }

    @Override
    public List<Breach> breaches(Group group) {
        int count = group.rule.count().orElseThrow();
        int[] steps = group.steps(measured(group.rule));
        return group.pairs((a, b) -> {
            int apart = Math.abs(steps[a.start()] - steps[b.start()]);
            return apart >= count
                    ? null
                    : () -> "are " + Words.count(apart, measured(group.rule)) + " apart, instead of " + count;
        });
    }

    @Override
    public String demand(Rule rule) {
        return "start at least " + Words.count(rule.count().orElseThrow(), measured(rule)) + " apart";
    }

    @Override
    public String remedy(Rule rule) {
        return "lower its count from " + rule.count().orElseThrow();
    }

    @Override
    public int harmlessSize(Rule rule) {
        return rule.count().orElseThrow() == 0 ? Integer.MAX_VALUE : 1;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        int[] steps = SlotNumbers.of(grouping.seminar, grouping.measured());
        int count = grouping.rule.count().orElseThrow();
        return new PairTally(grouping, counters) {
            @Override
            boolean clashes(int candidacy, int room, int start, int end, int other, boolean otherListedFirst) {
                return Math.abs(steps[start] - steps[counters.start(other)]) < count;
            }
        };
    }
}
