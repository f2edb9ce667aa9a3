package org.lectern.rule;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.lectern.index.Counters;
import org.lectern.index.Loads;
import org.lectern.index.Placed;
import org.lectern.model.Rule;

/** The heaviest value's load less the lightest's, beyond the amount. Values without a lecture count too. */
final class Even implements Measure {
    @Override
    public List<Breach> breaches(Group group) {
        Map<String, Long> loads = new LinkedHashMap<>();
        group.possibleValues.forEach(value -> loads.put(value, group.load(group.having(value))));
        if (loads.isEmpty()) {
            return List.of();
        }
        Map.Entry<String, Long> most = Collections.max(loads.entrySet(), Map.Entry.comparingByValue());
        Map.Entry<String, Long> least = Collections.min(loads.entrySet(), Map.Entry.comparingByValue());
        long excess = most.getValue() - least.getValue() - Loads.amount(group.rule);
        List<Placed> heaviest = group.having(most.getKey());
        Supplier<String> fact = () -> (heaviest.size() == 1 ? "gives " : "give ")
                + RuleWords.value(group, most.getKey()) + " " + Loads.words(group.rule, most.getValue()) + ", while "
                + RuleWords.value(group, least.getKey()) + " has " + least.getValue();
        return excess > 0 ? List.of(new Breach(heaviest, excess, fact)) : List.of();
    }

    @Override
    public String demand(Rule rule) {
        return "be shared evenly by " + rule.of().orElseThrow() + ", to within "
                + Loads.words(rule, Loads.amount(rule));
    }

    @Override
    public String remedy(Rule rule) {
        return "raise its " + Loads.key(rule) + " from " + Loads.amount(rule);
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public boolean countsEmptyGroups(Rule rule) {
        return true;
    }

    @Override
    public int harmlessSize(Rule rule) {
        return rule.minutes().isPresent() ? 0 : Loads.amount(rule);
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        return new LoadsByValue(grouping, counters);
    }

    /** Keeps each value's load, and beside them the group's excess. */
    private static final class LoadsByValue extends ValueTally {
        private static final int EXCESS = SIZE;

        private final Loads loads;
        private final int[][] possible;

        LoadsByValue(Grouping grouping, Counters counters) {
            super(grouping, counters);
            loads = new Loads(grouping.seminar, grouping.rule);
            possible = new int[grouping.groups()][];
            Arrays.setAll(possible, new PossibleGroups(grouping, values)::values);
        }

        @Override
        long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
            int step = sign * loads.of(grouping.candidacies.lecture(candidacy), start, end);
            long change = 0;
            for (int base : bases) {
                int row = row(base + place);
                for (int value : values.of(candidacy, room, start, end)) {
                    counters.add(row + HEAD + value, step);
                }
                int most = 0;
                int least = Integer.MAX_VALUE;
                for (int value : possible[base + place]) {
                    most = Math.max(most, counters.get(row + HEAD + value));
                    least = Math.min(least, counters.get(row + HEAD + value));
                }
                int excess = (int) Math.max(0, (long) most - least - Loads.amount(grouping.rule));
                change += excess - counters.get(row + EXCESS);
                counters.set(row + EXCESS, excess);
            }
            return change;
        }

        @Override
        public boolean usesTime() {
            return super.usesTime() || grouping.rule.minutes().isPresent();
        }
    }
}
