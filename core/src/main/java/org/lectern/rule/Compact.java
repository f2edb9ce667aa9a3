package org.lectern.rule;

import java.util.List;
import java.util.TreeSet;
import org.lectern.index.Counters;
import org.lectern.index.DayWindow;
import org.lectern.index.Placed;
import org.lectern.index.SlotNumbers;
import org.lectern.model.Rule;
import org.lectern.text.Words;

/** The free slots between each day's first and last lecture, or the free blocks between the first and last of all. */
final class Compact implements Measure {
    @Override
    public List<String> implied(Rule rule) {
        return ofBlocks(rule) ? List.of() : List.of("day");
    }

    @Override
    public List<Breach> breaches(Group group) {
        TreeSet<Integer> filled = new TreeSet<>();
        int[] blocks = ofBlocks(group.rule) ? group.steps("block") : null;
        for (Placed one : group.members()) {
            for (int slot = one.start(); slot < one.end(); slot++) {
                filled.add(blocks == null ? slot : blocks[one.start()]);
            }
        }
        int free = filled.last() - filled.first() + 1 - filled.size();
        String step = group.rule.of().orElse("slot");
        return Breach.ifAny(
                group,
                (long) free - group.rule.count().orElse(0),
                () -> "leave " + Words.count(free, "free " + step) + " between them");
    }

    @Override
    public String demand(Rule rule) {
        int count = rule.count().orElse(0);
        String step = "free " + rule.of().orElse("slot");
        return "leave " + (count == 0 ? "no " + step : "at most " + Words.count(count, step)) + " between them"
                + (ofBlocks(rule) ? "" : " on any day");
    }

    @Override
    public String remedy(Rule rule) {
        return "allow "
                + Words.count(rule.count().orElse(0) + 1L, "free " + rule.of().orElse("slot")) + " with its count";
    }

    @Override
    public boolean isMonotone() {
        return false;
    }

    @Override
    public boolean gathers() {
        return true;
    }

    @Override
    public int harmlessSize(Rule rule) {
        return 1;
    }

    @Override
    public Tally tally(Grouping grouping, Counters counters) {
        return new FreeSteps(grouping, counters);
    }

    private static boolean ofBlocks(Rule rule) {
        return rule.of().orElse("slot").equals("block");
    }

    /** Keeps, for each group, its free steps, its first filled one and the one after its last, and the lectures in each. */
    private static final class FreeSteps extends Tally {
        private static final int FREE = -3;
        private static final int FROM = -2;
        private static final int TO = -1;

        private final boolean ofBlocks;
        private final int[] steps;
        private final int allowed;
        private final int width;
        private final int first;

        FreeSteps(Grouping grouping, Counters counters) {
            super(grouping, counters);
            ofBlocks = ofBlocks(grouping.rule);
            steps = SlotNumbers.blocks(grouping.seminar);
            allowed = grouping.rule.count().orElse(0);
            DayWindow window = new DayWindow(grouping.seminar);
            for (int slot = 0; !ofBlocks && slot < steps.length; slot++) {
                steps[slot] = slot - window.origin[slot];
            }
            width = 3 + (ofBlocks && steps.length > 0 ? steps[steps.length - 1] + 1 : window.width);
            first = counters.allocate((long) width * grouping.groups()) + 3;
        }

        @Override
        long changeAt(int[] bases, int place, int candidacy, int room, int start, int end, int sign) {
            int from = steps[start];
            int to = ofBlocks ? from + 1 : from + end - start;
            long change = 0;
            for (int base : bases) {
                int row = first + (base + place) * width;
                int turned = 0;
                for (int step = from; step < to; step++) {
                    turned += counters.add(row + step, sign) == (sign > 0 ? 0 : 1) ? sign : 0;
                }
                if (turned != 0) {
                    int more = (sign > 0 ? widen(row, from, to) : narrow(row)) - turned;
                    int free = more == 0 ? 0 : counters.add(row + FREE, more);
                    change += Math.max(allowed, free + more) - Math.max(allowed, free);
                }
            }
            return change;
        }

        private int widen(int row, int from, int to) {
            int low = counters.get(row + FROM);
            int high = counters.get(row + TO);
            return low == high ? span(row, from, to) : span(row, Math.min(low, from), Math.max(high, to));
        }

        private int narrow(int row) {
            int low = counters.get(row + FROM);
            int high = counters.get(row + TO);
            while (low < high && counters.get(row + low) == 0) {
                low++;
            }
            while (low < high && counters.get(row + high - 1) == 0) {
                high--;
            }
            return span(row, low, high);
        }

        /** Sets the span, and returns by how much it grew. */
        private int span(int row, int from, int to) {
            int before = counters.get(row + TO) - counters.get(row + FROM);
            counters.set(row + FROM, from);
            counters.set(row + TO, to);
            return to - from - before;
        }
    }
}
