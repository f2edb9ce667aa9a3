package org.lectern.heuristic.anneal;

import java.util.Arrays;
import java.util.List;

/**
 * The temperature over the course of a cooling. It falls geometrically within each level, and each level gets a share of
 * the time by what a pilot saw there: by the factor by which the cost still to be saved shrank, and more where few rises
 * were accepted, as the walk is slow to settle there. So the ranges between penalties of different sizes get next to none.
 */
final class CoolingSchedule {
    private static final double LEVELS_A_DOUBLING = 3;
    private static final int MOST_LEVELS = 96;
    private static final int LEAST_LEVELS = 12;

    /** A slow cooling ends below a pilot: by this share of the gap to the bound, and so many temperatures. */
    private static final double SHARE_OF_THE_GAP = 0.1;

    private static final double TEMPERATURES_BELOW = 10;

    /** A level's time grows with this power of its slowness, until it accepts this share of the most rises. */
    private static final double SLOWNESS = 0.5;

    private static final double FROZEN = 0.03;

    /** A slow cooling still gains where a pilot was frozen, so a level gets at least this share of the one above. */
    private static final double AFTERMATH = 0.6;

    private static final double LEAST_SHARE = 0.002;
    private static final double LAST_SHARE = 0.05;

    /** What a pilot saw at one temperature: the accepted rises in a batch, and the mean cost. */
    record Level(double rises, double cost) {
        static Level mean(List<Level> all) {
            return new Level(
                    all.stream().mapToDouble(Level::rises).sum() / all.size(),
                    all.stream().mapToDouble(Level::cost).sum() / all.size());
        }
    }

    final double hottest;
    final double coldest;

    /** The progress at which each level ends. */
    private final double[] ends;

    private CoolingSchedule(double hottest, double coldest, double[] shares) {
        this.hottest = hottest;
        this.coldest = coldest;
        ends = shares.clone();
        Arrays.parallelPrefix(ends, Double::sum);
        double total = ends[ends.length - 1];
        Arrays.setAll(ends, level -> ends[level] / total);
    }

    static CoolingSchedule geometric(double hottest, double coldest) {
        double levels = LEVELS_A_DOUBLING * Math.log(hottest / coldest) / Math.log(2);
        double[] shares = new double[(int) Math.max(LEAST_LEVELS, Math.min(MOST_LEVELS, levels))];
        Arrays.fill(shares, 1);
        return new CoolingSchedule(hottest, coldest, shares);
    }

    int levels() {
        return ends.length;
    }

    /** Returns the temperature at a progress from 0 to 1. */
    double temperature(double progress) {
        int found = Arrays.binarySearch(ends, progress);
        int level = Math.min(ends.length - 1, found < 0 ? -found - 1 : found);
        double from = level == 0 ? 0 : ends[level - 1];
        return atLevel(level + Math.min(1, (progress - from) / (ends[level] - from)));
    }

    /** Returns the progress at which the temperature has fallen to the end of the level that is nearest to this one. */
    double progressAt(double temperature) {
        long done = Math.round(ends.length * Math.log(temperature / hottest) / Math.log(coldest / hottest));
        return done <= 0 ? 0 : ends[(int) Math.min(ends.length, done) - 1];
    }

    double atLevel(double level) {
        return hottest * Math.pow(coldest / hottest, level / ends.length);
    }

    /** Returns the nearest values that never rise, by pooling adjacent violators. That takes the noise out of a pilot. */
    private static double[] falling(double[] values) {
        double[] fitted = new double[values.length];
        for (int last = 0; last < values.length; last++) {
            int first = last;
            double sum = values[last];
            while (first > 0 && fitted[first - 1] < sum / (last + 1 - first)) {
                sum += fitted[--first];
            }
            Arrays.fill(fitted, first, last + 1, sum / (last + 1 - first));
        }
        return fitted;
    }

    /** Returns the schedule that fits what a pilot saw at each level of this one, given a bound on the cost. */
    CoolingSchedule fitted(List<Level> seen, double bound) {
        int levels = seen.size();
        double mostRises = seen.stream().mapToDouble(Level::rises).max().orElse(0);
        double[] costs = falling(seen.stream().mapToDouble(Level::cost).toArray());
        double least = costs[levels - 1];
        double[] toSave =
                Arrays.copyOf(Arrays.stream(costs).map(cost -> cost - least).toArray(), levels + 1);
        double[] shares = new double[levels];
        for (int level = 0; level < levels && mostRises > 0; level++) {
            double below = SHARE_OF_THE_GAP * Math.max(0, least - bound) + TEMPERATURES_BELOW * atLevel(level);
            double fall = Math.log((toSave[Math.max(0, level - 2)] + below) / (toSave[level + 1] + below));
            shares[level] = fall / Math.pow(Math.max(FROZEN, seen.get(level).rises() / mostRises), SLOWNESS);
            shares[level] = Math.max(shares[level], level == 0 ? 0 : AFTERMATH * shares[level - 1]);
        }
        double top = Arrays.stream(shares).max().orElse(0);
        int last = levels - 1;
        while (shares[last] < LAST_SHARE * top) {
            last--;
        }
        double[] kept = Arrays.stream(shares, 0, last + 1)
                .map(share -> Math.max(share, LEAST_SHARE * top))
                .toArray();
        return top == 0 ? this : new CoolingSchedule(hottest, atLevel(last + 1), kept);
    }
}
