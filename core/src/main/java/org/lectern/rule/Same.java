package org.lectern.rule;

import java.util.List;
import java.util.Set;
import org.lectern.index.Counters;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.model.Rule;
import org.lectern.text.Words;

/** The different values beyond the count. */
final class Same implements Measure {
    @Override
    public List<Breach> breaches(Group group) {
        Set<String> values = group.values();
        return Breach.ifAny(group, values.size() - count(group.rule), () -> RuleWords.having(group, values));
    }

    @Override
    public String demand(Rule rule) {
        String of = rule.of().orElseThrow();
        return switch (count(rule)) {
            case 0 -> "use no " + of;
            case 1 -> "share one " + of;
            default -> "have at most " + Words.count(count(rule), of);
        };
    }

    @Override
    public String remedy(Rule rule) {
        return "allow " + Words.count(count(rule) + 1L, rule.of().orElseThrow()) + " with its count";
    }

    @Override
    public boolean gathers() {
        return true;
    }

    @Override
    public int mostAtOnce(Rule rule) {
        return rule.of().orElseThrow().equals("room") ? count(rule) : Integer.MAX_VALUE;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        ValueSource source = ValueSource.of(grouping.seminar, grouping.rule.of().orElseThrow());
        boolean oneValue = source != ValueSource.CANDIDACY && source != ValueSource.SLOT;
        if (oneValue && !grouping.places.useRoom() && !grouping.places.useTime() && Partners.suit(grouping)) {
            return new DifferingPartners(grouping, counters);
        }
        int count = count(grouping.rule);
        return new ValueTally(grouping, counters) {
            @Override
            long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
                int[] own = values.of(candidacy, room, start, end);
                long change = 0;
                for (int base : bases) {
                    int row = row(base + place);
                    int more = count(row, own, sign);
                    if (more != 0) {
                        int distinct = counters.add(row + DISTINCT, more);
                        change += Math.max(count, distinct + more) - Math.max(count, distinct);
                    }
                }
                return change;
            }
        };
    }

    private static int count(Rule rule) {
        return rule.count().orElse(1);
    }

    /** Where the place gives a lecture one value, a pair's excess is whether the two differ. */
    private static final class DifferingPartners extends Partners {
        private final MeasuredValues values;

        DifferingPartners(Grouping grouping, Counters counters) {
            super(grouping, counters);
            values = new MeasuredValues(grouping);
        }

        @Override
        int excess(int room, int start, int end, int partner) {
            int theirs = values.of(0, counters.room(partner), counters.start(partner), 0)[0];
            return values.of(0, room, start, 0)[0] == theirs ? 0 : 1;
        }

        @Override
        public boolean usesRoom() {
            return values.source.usesRoom();
        }
    }
}
