package org.lectern.linear;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.linear.Inequality.LinearSum;

/**
 * The shapes of rows that count pairs. Each column covers some slots, and two clash when they cover the same one. Two
 * choosers get a row for each slot, and for a wish one indicator that pays for them all.
 */
final class PairRows {
    /** A wish about more lectures than this is better stated by {@link OverlapCounts}. */
    private static final int FEW_LECTURES = 3;

    private final PlacementColumns columns;
    private final LinearRules out;

    private final IntUnaryOperator start;

    /** Takes the first slot that each column covers. Where a rule goes by days, those stand for the slots. */
    PairRows(PlacementColumns columns, LinearRules out, IntUnaryOperator start) {
        this.start = start;
        this.columns = columns;
        this.out = out;
    }

    /** Charges each pair that overlaps, where a column lasts until the slot that {@code reach} gives. */
    void overlapping(int[] group, IntUnaryOperator reach) {
        IntFunction<int[]> covers = column -> ColumnSets.range(start.applyAsInt(column), reach.applyAsInt(column));
        if (!out.isHard()) {
            amongChoosers(group, covers, null);
            return;
        }
        for (int[] meeting : ColumnSets.byKeys(group, covers).values()) {
            if (columns.mostOf(meeting) > 1) {
                out.require(new LinearSum().add(1, meeting), 1);
                columns.addClique(meeting);
            }
        }
    }

    /** Charges those of the overlapping pairs that differ in a value. */
    void overlappingAndDiffering(int[] group, IntUnaryOperator reach, IntUnaryOperator value) {
        IntFunction<int[]> covers = column -> ColumnSets.range(columns.start(column), reach.applyAsInt(column));
        amongChoosers(group, covers, value);
    }

    /** Charges each pair in which the one of the lower rank has not ended when the other starts. */
    void outOfOrder(int[] group, IntUnaryOperator rank) {
        if (out.isHard()) {
            // Lectures in order never overlap, which the rows for pairs say only weakly.
            overlapping(group, columns::stop);
        }
        List<int[]> choosers = ColumnSets.runs(group, columns::chooser);
        choosers.sort(Comparator.comparingInt(own -> rank.applyAsInt(own[0])));
        for (int n = 0; n < choosers.size(); n++) {
            for (int m = n + 1; m < choosers.size() && out.hasRoomFor(choosers.get(m).length); m++) {
                int[] first = choosers.get(n);
                int[] second = choosers.get(m);
                List<LinearSum> clashes = new ArrayList<>();
                for (int slot : ColumnSets.byKey(second, columns::start).keySet()) {
                    int[] running = ColumnSets.where(first, column -> columns.stop(column) > slot);
                    int[] begun = ColumnSets.where(second, column -> columns.start(column) <= slot);
                    if (running.length > 0) {
                        clashes.add(new LinearSum().add(1, running).add(1, begun));
                    }
                }
                chargeOnce(clashes);
            }
        }
    }

    /** Charges each pair of a chosen column of the group and any other at all that overlaps it. */
    void overlappingAnyOther(int[] group) {
        IntFunction<int[]> covers = columns::filled;
        List<int[]> owners = ColumnSets.runs(group, columns::chooser);
        List<NavigableMap<Integer, int[]>> own =
                owners.stream().map(set -> ColumnSets.byKeys(set, covers)).toList();
        for (int[] other : ColumnSets.runs(ColumnSets.range(0, columns.size()), columns::chooser)) {
            if (!out.hasRoomFor(other.length)) {
                return;
            }
            out.spend(other.length + own.size());
            NavigableMap<Integer, int[]> theirs = ColumnSets.byKeys(other, covers);
            for (int n = 0; n < own.size() && out.hasRoomFor(1); n++) {
                if (columns.chooser(owners.get(n)[0]) != columns.chooser(other[0])) {
                    chargeOnce(clashes(own.get(n), theirs, null));
                }
            }
        }
    }

    private void amongChoosers(int[] group, IntFunction<int[]> covers, @Nullable IntUnaryOperator value) {
        if (!out.isHard() && columns.mostOf(group) > FEW_LECTURES) {
            new OverlapCounts(columns, out, start, value).state(ColumnSets.byKeys(group, covers));
            return;
        }
        List<NavigableMap<Integer, int[]>> covering = ColumnSets.runs(group, columns::chooser).stream()
                .map(own -> ColumnSets.byKeys(own, covers))
                .toList();
        for (int n = 0; n < covering.size(); n++) {
            for (int m = n + 1; m < covering.size() && out.hasRoomFor(1); m++) {
                chargeOnce(clashes(covering.get(n), covering.get(m), value));
            }
        }
    }

    /** Returns sums of two choosers' columns, one of which is 2 exactly when the two clash. */
    private static List<LinearSum> clashes(
            Map<Integer, int[]> one, Map<Integer, int[]> other, @Nullable IntUnaryOperator value) {
        List<LinearSum> clashes = new ArrayList<>();
        one.forEach((slot, mine) -> {
            int[] theirs = other.getOrDefault(slot, ColumnSets.NONE);
            ColumnSets.byKey(mine, value == null ? column -> 0 : value).forEach((own, alike) -> {
                int[] against = ColumnSets.where(theirs, column -> value == null || value.applyAsInt(column) != own);
                if (against.length > 0) {
                    clashes.add(new LinearSum().add(1, alike).add(1, against));
                }
            });
        });
        return clashes;
    }

    private void chargeOnce(List<LinearSum> clashes) {
        out.spend(1);
        if (out.isHard() || clashes.size() < 2) {
            clashes.forEach(both -> out.charge(both, 1));
        } else {
            int broken = out.addIndicator(out.penalty());
            clashes.forEach(both -> out.require(both.add(-1, broken), 1));
        }
    }
}
