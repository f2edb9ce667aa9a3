package org.lectern.study.results;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** An axis of a chart, with its ticks at round numbers. */
record ChartAxis(String label, double low, double high, boolean logarithmic, List<BigDecimal> ticks) {
    private static final int MOST_TICKS = 7;

    /** Returns an even axis that covers these values, and whose ticks are at least the least step apart. */
    static ChartAxis linear(String label, double low, double high, double leastStep) {
        double wanted = Math.max(leastStep, Math.max((high - low) / (MOST_TICKS - 1), Math.abs(high) * 1e-12));
        int exponent = (int) Math.floor(Math.log10(wanted));
        double mantissa = wanted / Math.pow(10, exponent);
        BigDecimal step = BigDecimal.valueOf(mantissa <= 1 ? 1 : mantissa <= 2 ? 2 : mantissa <= 5 ? 5 : 10, -exponent);
        long first = (long) Math.floor(low / step.doubleValue());
        long last = Math.max(first + 1, (long) Math.ceil(high / step.doubleValue()));
        List<BigDecimal> ticks = new ArrayList<>();
        for (long n = first; n <= last; n++) {
            ticks.add(step.multiply(BigDecimal.valueOf(n)));
        }
        return new ChartAxis(
                label, ticks.get(0).doubleValue(), ticks.get(ticks.size() - 1).doubleValue(), false, ticks);
    }

    /** Returns a logarithmic axis from the power of ten at or below the low value, up to the high one. */
    static ChartAxis logarithmic(String label, double low, double high) {
        int first = (int) Math.floor(Math.log10(low));
        double start = Math.pow(10, first);
        double end = Math.max(high, 2 * start);
        double decades = Math.log10(end / start);
        List<Integer> multiples = decades <= 3 ? List.of(1, 2, 5) : List.of(1);
        List<BigDecimal> ticks = new ArrayList<>();
        for (int power = first; Math.pow(10, power) <= end; power += (int) (1 + decades / MOST_TICKS)) {
            for (int multiple : multiples) {
                BigDecimal tick = BigDecimal.valueOf(multiple, -power);
                if (tick.doubleValue() <= end) {
                    ticks.add(tick);
                }
            }
        }
        return new ChartAxis(label, start, end, true, ticks);
    }

    /** Returns where a value lies: 0 at the low end, 1 at the high end, and beyond them outside the axis. */
    double position(double value) {
        return logarithmic ? Math.log(Math.max(value, low) / low) / Math.log(high / low) : (value - low) / (high - low);
    }
}
