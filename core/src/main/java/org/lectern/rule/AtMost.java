package org.lectern.rule;

import java.util.List;
import org.lectern.index.Counters;
import org.lectern.index.Loads;
import org.lectern.model.Rule;

/** The lectures beyond the count, or their minutes beyond those. */
class AtMost implements Measure {
    @Override
    public List<Breach> breaches(Group group) {
        long load = group.load(group.members());
        return Breach.ifAny(group, load - Loads.amount(group.rule), () -> fact(group, load));
    }

    String fact(Group group, long load) {
        return RuleWords.making(group, load) + ", over the limit of " + Loads.amount(group.rule);
    }

    @Override
    public String demand(Rule rule) {
        return rule.minutes().isPresent()
                ? "last at most " + Loads.words(rule, Loads.amount(rule)) + " in all"
                : "number at most " + Loads.amount(rule);
    }

    @Override
    public String remedy(Rule rule) {
        return "raise its " + Loads.key(rule) + " from " + Loads.amount(rule);
    }

    @Override
    public int harmlessSize(Rule rule) {
        return rule.minutes().isPresent() ? 0 : Loads.amount(rule);
    }

    @Override
    public int mostInGroup(Rule rule) {
        return rule.minutes().isPresent() ? Integer.MAX_VALUE : Loads.amount(rule);
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        int first = counters.allocate(grouping.groups());
        int most = Loads.amount(grouping.rule);
        Loads loads = new Loads(grouping.seminar, grouping.rule);
        return new Tally(grouping, counters) {
            @Override
            long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
                int step = sign * loads.of(grouping.candidacies.lecture(candidacy), start, end);
                long change = 0;
                for (int base : bases) {
                    int load = counters.add(first + base + place, step);
                    change += Math.max(most, load + step) - Math.max(most, load);
                }
                return change;
            }

            @Override
            public boolean usesTime() {
                return places.useTime() || grouping.rule.minutes().isPresent();
            }
        };
    }
}
