package org.lectern.rule;

import java.util.List;
import java.util.Set;
import org.lectern.index.Counters;
import org.lectern.model.Rule;
import org.lectern.text.Words;

/** The different values short of the count, or of the group's size if that is less. */
final class Spread implements Measure {
    @Override
    public List<Breach> breaches(Group group) {
        Set<String> values = group.values();
        int wanted = Math.min(group.members().size(), group.rule.count().orElse(Integer.MAX_VALUE));
        return Breach.ifAny(
                group, wanted - values.size(), () -> RuleWords.having(group, values) + ", instead of " + wanted);
    }

    @Override
    public String demand(Rule rule) {
        String of = rule.of().orElseThrow();
        return rule.count().isEmpty()
                ? "each have another " + of
                : "spread over at least " + Words.count(rule.count().getAsInt(), of);
    }

    @Override
    public String remedy(Rule rule) {
        return "ask for fewer different values of " + rule.of().orElseThrow() + " with its count";
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        int count = grouping.rule.count().orElse(Integer.MAX_VALUE);
        return new ValueTally(grouping, counters) {
            @Override
            long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
                int[] own = values.of(candidacy, room, start, end);
                long change = 0;
                for (int base : bases) {
                    int row = row(base + place);
                    int more = count(row, own, sign);
                    int distinct = counters.add(row + DISTINCT, more);
                    int size = counters.add(row + SIZE, sign);
                    change += excess(size + sign, distinct + more) - excess(size, distinct);
                }
                return change;
            }

            private int excess(int size, int distinct) {
                return Math.max(0, Math.min(size, count) - distinct);
            }
        };
    }
}
