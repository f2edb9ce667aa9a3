package org.lectern.linear;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.LongStream;
import org.lectern.index.FreeWindow;
import org.lectern.index.Loads;
import org.lectern.linear.Inequality.LinearSum;
import org.lectern.numeric.Divisors;

/** The shapes of rows that add up one group's loads: its lectures, or their minutes. */
final class LoadRows {
    private final PlacementColumns columns;
    private final LinearRules out;
    private final Indicators indicators;
    private final Loads loads;

    LoadRows(PlacementColumns columns, LinearRules out, Indicators indicators, Loads loads) {
        this.columns = columns;
        this.out = out;
        this.indicators = indicators;
        this.loads = loads;
    }

    /** Charges the load beyond the amount. */
    void atMost(int[] group, int amount) {
        int heaviest = heaviest(group);
        if ((long) heaviest * columns.mostOf(group) > amount) {
            out.charge(total(1, group), amount);
            if (amount == 1 && heaviest == 1 && out.isHard()) {
                columns.addClique(group);
            }
        }
    }

    /** Charges the load short of the amount. With {@code orNone}, only where there is any. */
    void atLeast(int[] group, int amount, boolean orNone) {
        if (orNone) {
            out.charge(total(-1, group).add(amount, indicators.ifAny(group)), 0);
        } else if (group.length > 0) {
            out.charge(total(-1, group), -amount);
        } else {
            // A row needs a variable, so one stands for the number 1.
            int one = out.addIndicator(0);
            out.require(new LinearSum().add(-1, one), -1);
            out.charge(new LinearSum().add(amount, one), 0);
        }
    }

    /** Charges the heaviest of some loads less the lightest, beyond the amount. Both are numbers in binary digits. */
    void even(List<int[]> shares, int amount) {
        int unit = 0;
        long most = 0;
        for (int[] share : shares) {
            most = Math.max(most, (long) heaviest(share) * columns.mostOf(share));
            for (int column : share) {
                unit = (int) Divisors.gcd(unit, load(column));
            }
        }
        if (most <= amount || shares.size() < 2) {
            return;
        }
        int[] top = new int[Long.SIZE - Long.numberOfLeadingZeros(most / unit)];
        int[] bottom = new int[top.length];
        Arrays.setAll(top, digit -> out.addIndicator(0));
        Arrays.setAll(bottom, digit -> out.addIndicator(0));
        for (int[] share : shares) {
            out.require(withNumber(total(1, share), -unit, top), 0);
            out.require(withNumber(total(-1, share), unit, bottom), 0);
        }
        out.charge(withNumber(withNumber(new LinearSum(), unit, top), -unit, bottom), amount);
    }

    /** Charges a group that is in use, and keeps none of the stretches free that could be. */
    void free(int[] group, FreeWindow window) {
        int slot = columns.start(group[0]);
        IntToLongFunction ends = column -> window.seconds.end(
                columns.seminar.seminar().lectures().get(columns.lecture(column)),
                columns.start(column),
                columns.stop(column));
        long[] froms = LongStream.concat(
                        LongStream.of(window.opening(slot)),
                        Arrays.stream(group).mapToLong(ends))
                .filter(from -> window.holds(slot, from))
                .distinct()
                .toArray();
        List<int[]> disturbing = Arrays.stream(froms)
                .mapToObj(from -> ColumnSets.where(
                        group,
                        column -> window.disturbs(
                                window.seconds.start(columns.start(column)), ends.applyAsLong(column), from)))
                .toList();
        if (disturbing.stream().anyMatch(set -> set.length == 0)) {
            return;
        }
        // An empty group keeps any stretch free, so only one that has none needs to be known as in use.
        LinearSum unmet = new LinearSum().add(1, froms.length == 0 ? indicators.ifAny(group) : ColumnSets.NONE);
        for (int[] set : disturbing) {
            unmet.add(1, indicators.ifAny(set));
        }
        out.charge(unmet, Math.max(0, froms.length - 1));
    }

    private static LinearSum withNumber(LinearSum sum, int unit, int[] digits) {
        for (int digit = 0; digit < digits.length; digit++) {
            sum.add(unit << digit, digits[digit]);
        }
        return sum;
    }

    private LinearSum total(int sign, int[] set) {
        LinearSum sum = new LinearSum();
        for (int column : set) {
            sum.add(sign * load(column), column);
        }
        return sum;
    }

    private int heaviest(int[] set) {
        return Arrays.stream(set).map(this::load).max().orElse(0);
    }

    private int load(int column) {
        return loads.of(columns.lecture(column), columns.start(column), columns.stop(column));
    }
}
