package org.lectern.rule;

import java.util.List;
import org.lectern.index.Counters;
import org.lectern.index.Loads;
import org.lectern.model.Rule;

/** The lectures or minutes short of the amount. Empty groups count too, unless the rule is met by none. */
final class AtLeast implements Measure {
    @Override
    public List<Breach> breaches(Group group) {
        long load = group.load(group.members());
        int least = Loads.amount(group.rule);
        return Breach.ifAny(
                group,
                least - load,
                () -> load == 0
                        ? "there is no lecture, instead of " + Loads.words(group.rule, least)
                        : RuleWords.making(group, load) + ", instead of " + least);
    }

    @Override
    public String demand(Rule rule) {
        return (rule.minutes().isPresent()
                        ? "last at least " + Loads.words(rule, Loads.amount(rule)) + " in all"
                        : "number at least " + Loads.amount(rule))
                + (rule.isOrNone() ? ", or be none" : "");
    }

    @Override
    public String remedy(Rule rule) {
        return "lower its " + Loads.key(rule) + " from " + Loads.amount(rule);
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public boolean countsEmptyGroups(Rule rule) {
        return !rule.isOrNone();
    }

    @Override
    public int harmlessSize(Rule rule) {
        return Loads.amount(rule) <= (rule.isOrNone() ? 1 : 0) ? Integer.MAX_VALUE : 0;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        int first = counters.allocate(grouping.groups());
        int least = Loads.amount(grouping.rule);
        Loads loads = new Loads(grouping.seminar, grouping.rule);
        PossibleGroups possible = grouping.rule.isOrNone() ? null : new PossibleGroups(grouping, null);
        return new Tally(grouping, counters) {
            @Override
            long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
                int step = sign * loads.of(grouping.candidacies.lecture(candidacy), start, end);
                long change = 0;
                for (int base : bases) {
                    int load = counters.add(first + base + place, step);
                    change += shortfall(base + place, load + step) - shortfall(base + place, load);
                }
                return change;
            }

            @Override
            public long excessWhenEmpty(int group) {
                return shortfall(group, 0);
            }

            @Override
            public boolean usesTime() {
                return places.useTime() || grouping.rule.minutes().isPresent();
            }

            private int shortfall(int group, int load) {
                return load == 0 && (possible == null || !possible.has(group)) ? 0 : Math.max(0, least - load);
            }
        };
    }
}
