package org.lectern.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.lectern.linear.Inequality.LinearSum;

/**
 * Charges the overlapping pairs of a large group by counting, slot by slot, those whose later one starts there. A row
 * for each pair would let the relaxation spread every lecture thinly and pay nothing.
 */
final class OverlapCounts {
    /** Windows of more starts, or with more lectures, add much to the rows and little to the bound. */
    private static final int WIDEST = 6;

    private final PlacementColumns columns;
    private final LinearRules out;
    private final IntUnaryOperator start;
    private final @Nullable IntUnaryOperator value;
    /** By slot, the binary digits of its counts of pairs: each a variable and its weight. */
    private final NavigableMap<Integer, List<int[]>> digits = new TreeMap<>();

    /** With a value, only the pairs that differ in it count. */
    OverlapCounts(PlacementColumns columns, LinearRules out, IntUnaryOperator start, @Nullable IntUnaryOperator value) {
        this.start = start;
        this.columns = columns;
        this.out = out;
        this.value = value;
    }

    /** Takes the columns that cover each slot. */
    void state(Map<Integer, int[]> covering) {
        covering.forEach((slot, cover) -> {
            int[] starting = ColumnSets.where(cover, column -> start.applyAsInt(column) == slot);
            if (starting.length > 0 && out.hasRoomFor(cover.length)) {
                digits.put(slot, new ArrayList<>());
                countPairs(slot, starting, cover);
                addWindows(slot, cover);
            }
        });
    }

    private void countPairs(int slot, int[] starting, int[] cover) {
        IntUnaryOperator of = value;
        if (of == null) {
            count(slot, starting, ColumnSets.where(cover, column -> start.applyAsInt(column) < slot), true);
            return;
        }
        ColumnSets.byKey(starting, of).forEach((own, alike) -> {
            int[] others = ColumnSets.where(
                    cover,
                    column -> start.applyAsInt(column) < slot
                            ? of.applyAsInt(column) != own
                            : of.applyAsInt(column) < own);
            count(slot, alike, others, false);
        });
    }

    /** The product of two counts is linear once one is fixed, so that one gets an indicator for each "at least n". */
    private void count(int slot, int[] starting, int[] others, boolean amongThemselves) {
        int most = mostAtOnce(starting);
        int mostOthers = mostAtOnce(others);
        int mostPairs = most * mostOthers + (amongThemselves ? pairs(most) : 0);
        if (mostPairs == 0 || !out.hasRoomFor((long) most * others.length)) {
            return;
        }
        List<int[]> own = new ArrayList<>();
        for (int weight = 1; weight <= mostPairs; weight *= 2) {
            own.add(new int[] {out.addDigit(weight * out.penalty()), weight});
        }
        digits.getOrDefault(slot, new ArrayList<>()).addAll(own);
        int[] atLeast = new int[most];
        Arrays.setAll(atLeast, unused -> out.addIndicator(0));
        out.require(new LinearSum().add(1, starting).add(-1, atLeast), 0);
        out.require(new LinearSum().add(-1, starting).add(1, atLeast), 0);
        for (int n = 1; n <= most; n++) {
            if (n > 1) {
                out.require(new LinearSum().add(1, atLeast[n - 1]).add(-1, atLeast[n - 2]), 0);
            }
            LinearSum paired = new LinearSum().add(n, others).add(n * mostOthers, atLeast[n - 1]);
            for (int more = 1; amongThemselves && more < most; more++) {
                paired.add(more, atLeast[more]);
            }
            own.forEach(digit -> paired.add(-digit[1], digit[0]));
            out.require(paired, n * mostOthers);
        }
    }

    /** The n lectures that start from some slot on and cover this one make n(n − 1)/2 pairs, which is convex in n. */
    private void addWindows(int slot, int[] cover) {
        IntUnaryOperator of = value;
        List<int[]> paid = new ArrayList<>();
        int starts = 0;
        for (Map.Entry<Integer, List<int[]>> from : digits.descendingMap().entrySet()) {
            paid.addAll(from.getValue());
            int[] window = ColumnSets.where(
                    cover,
                    column -> start.applyAsInt(column) >= from.getKey() && (of == null || columns.stop(column) > slot));
            boolean widens = Arrays.stream(window).anyMatch(column -> start.applyAsInt(column) == from.getKey());
            if (!widens
                    || ++starts > WIDEST
                    || !out.isComplete()
                    || (of != null
                            && !ColumnSets.byKey(window, of).values().stream().allMatch(columns::areExclusive))) {
                return;
            }
            for (int n = 1; n < Math.min(WIDEST, mostAtOnce(window)); n++) {
                LinearSum tangent = new LinearSum().add(n, window);
                paid.forEach(digit -> tangent.add(-digit[1], digit[0]));
                out.require(tangent, pairs(n + 1));
            }
        }
    }

    private int mostAtOnce(int[] set) {
        int byPlaces = 0;
        for (int[] together : ColumnSets.byKey(set, columns::start).values()) {
            byPlaces += columns.areExclusive(together) ? 1 : columns.seminar.rooms();
        }
        return set.length > 0 && columns.areExclusive(set) ? 1 : Math.min(byPlaces, columns.mostOf(set));
    }

    private static int pairs(int lectures) {
        return lectures * (lectures - 1) / 2;
    }
}
