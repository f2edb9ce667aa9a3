package org.lectern.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntFunction;
import org.lectern.linear.Inequality.LinearSum;

/** The shapes of rows that count values, gaps or neighbours among one group's columns. */
final class CountRows {
    /** Up to so many entries, a group also gets rows that only tighten the relaxation. */
    private static final int FEW_ENTRIES = 20_000;

    private final PlacementColumns columns;
    private final LinearRules out;
    private final Indicators indicators;
    /** The sets of columns that have a value in a group: by family, and by family and value. */
    private final Map<List<Integer>, List<int[]>> related = new LinkedHashMap<>();

    CountRows(PlacementColumns columns, LinearRules out, Indicators indicators) {
        this.columns = columns;
        this.out = out;
        this.indicators = indicators;
    }

    /** Charges each value in use beyond the count. */
    void atMostValues(int family, int[] group, IntFunction<int[]> values, int count) {
        NavigableMap<Integer, int[]> having = ColumnSets.byKeys(group, values);
        int mostEach = 0;
        for (int column : group) {
            mostEach = Math.max(mostEach, values.apply(column).length);
        }
        if (Math.min(having.size(), (long) mostEach * columns.mostOf(group)) > count) {
            LinearSum used = new LinearSum();
            having.forEach((value, set) -> {
                used.add(1, indicators.ifAny(set));
                for (List<Integer> key : List.of(List.of(family), List.of(family, value))) {
                    related.computeIfAbsent(key, unused -> new ArrayList<>()).add(set);
                }
            });
            out.charge(used, count);
        }
    }

    /** Ends a rule. Ten talks that fit four to a session need three sessions, where the relaxation would open two and a half. */
    void addCovers() {
        for (List<int[]> sets : related.values()) {
            int[] union = sets.stream()
                    .flatMapToInt(Arrays::stream)
                    .sorted()
                    .distinct()
                    .toArray();
            out.spend(union.length / 4);
            int unplaced = sets.size() > 1 ? columns.leastOf(union) : 0;
            if (unplaced > 1 && out.hasRoomFor(sets.size())) {
                int[] sizes =
                        sets.stream().mapToInt(indicators::capacity).sorted().toArray();
                int needed = 0;
                while (unplaced > 0 && needed < sizes.length) {
                    unplaced -= sizes[sizes.length - ++needed];
                }
                if (needed > 1) {
                    LinearSum used = new LinearSum();
                    sets.forEach(set -> used.add(-1, indicators.ifAny(set)));
                    out.require(used, -needed);
                }
            }
        }
    }

    /** Charges each value in use short of the count, or of the chosen columns if they are fewer. */
    void atLeastValues(int[] group, IntFunction<int[]> values, int count) {
        LinearSum belowCount = new LinearSum();
        LinearSum belowSize = new LinearSum().add(1, group);
        for (int[] set : ColumnSets.byKeys(group, values).values()) {
            belowCount.add(-1, indicators.onlyIfAny(set));
            belowSize.add(-1, indicators.onlyIfAny(set));
        }
        int least = columns.leastOf(group);
        int most = columns.mostOf(group);
        if (least >= Math.min(count, most)) {
            out.charge(belowCount, -Math.min(count, most));
        } else if (most <= count) {
            out.charge(belowSize, 0);
        } else {
            int byCount = out.addIndicator(0);
            out.charge(belowCount.add(count, byCount), 0);
            out.charge(belowSize.add(-most, byCount), 0);
        }
    }

    /** Charges each step that is not in use between two that are, beyond those allowed. A column's steps are consecutive numbers. */
    void gaps(int[] group, IntFunction<int[]> steps, int allowed) {
        NavigableMap<Integer, int[]> filling = ColumnSets.byKeys(group, steps);
        int first = filling.firstKey();
        int last = filling.lastKey();
        if (columns.mostOf(group) < 2 || last - first - 1 <= allowed) {
            return;
        }
        int[] earlier = reached(group, filling, steps, first, last);
        int[] later = reached(group, filling, steps, last, first);
        LinearSum gaps = new LinearSum();
        for (int step = first + 1; step < last; step++) {
            int[] filled = indicators.any(filling.getOrDefault(step, ColumnSets.NONE));
            LinearSum free = new LinearSum()
                    .add(1, earlier[step - first], later[last - step])
                    .add(-1, filled);
            if (allowed == 0) {
                out.charge(free, 1);
            } else {
                int gap = out.addIndicator(0);
                out.require(free.add(-1, gap), 1);
                gaps.add(1, gap);
            }
        }
        out.charge(gaps, allowed);
    }

    /** Returns, by the distance of each inner step from one end, an indicator that a step nearer that end is in use. */
    private int[] reached(
            int[] group, NavigableMap<Integer, int[]> filling, IntFunction<int[]> steps, int from, int to) {
        int direction = Integer.signum(to - from);
        int[] reached = new int[Math.abs(to - from)];
        for (int distance = 1; distance < reached.length; distance++) {
            int previous = from + direction * (distance - 1);
            reached[distance] = out.addIndicator(0);
            int[] filled = indicators.any(filling.getOrDefault(previous, ColumnSets.NONE));
            out.require(new LinearSum().add(1, filled).add(-1, reached[distance]), 0);
            if (distance > 1) {
                out.require(new LinearSum().add(1, reached[distance - 1]).add(-1, reached[distance]), 0);
            }
            if (distance > 1 && (long) group.length * reached.length <= FEW_ENTRIES) {
                indicators.forceByLecture(reached[distance], ColumnSets.where(group, column -> {
                    int[] own = steps.apply(column);
                    return direction > 0 ? own[0] <= previous : own[own.length - 1] >= previous;
                }));
            }
        }
        return reached;
    }

    /** Charges each chosen column that no other one ends just before or starts just after. */
    void withoutNeighbour(int[] group) {
        NavigableMap<Integer, int[]> starting = ColumnSets.byKey(group, columns::start);
        NavigableMap<Integer, int[]> stopping = ColumnSets.byKey(group, columns::stop);
        for (int[] together : starting.values()) {
            for (int[] alike : ColumnSets.byKey(together, columns::stop).values()) {
                int[] before = stopping.getOrDefault(columns.start(alike[0]), ColumnSets.NONE);
                int[] after = starting.getOrDefault(columns.stop(alike[0]), ColumnSets.NONE);
                List<int[]> choosers = ColumnSets.runs(alike, columns::chooser);
                boolean repeated = choosers.stream().anyMatch(own -> columns.isRepeated(own[0]));
                if ((repeated || group.length > FEW_ENTRIES / 10) && columns.areExclusive(alike)) {
                    LinearSum alone = new LinearSum().add(1, indicators.any(alike));
                    out.charge(alone.add(-1, indicators.any(before)).add(-1, indicators.any(after)), 0);
                } else if (out.hasRoomFor((long) choosers.size() * (before.length + after.length))) {
                    choosers.forEach(own -> withoutNeighbour(own, before, after));
                }
            }
        }
    }

    private void withoutNeighbour(int[] own, int[] before, int[] after) {
        LinearSum alone = new LinearSum().add(1, own);
        for (int[] side : List.of(before, after)) {
            alone.add(-1, columns.compatible(own, side));
        }
        out.charge(alone, 0);
    }
}
