package org.lectern.heuristic.anneal;

import org.lectern.numeric.SplitMix;

/** The rule by which a move is accepted: its rise, in temperatures, must not exceed a random threshold. */
final class Metropolis {
    /** Evenly spaced quantiles of the exponential distribution. */
    private static final float[] THRESHOLDS = new float[1024];

    static {
        for (int n = 0; n < THRESHOLDS.length; n++) {
            THRESHOLDS[n] = (float) -Math.log((n + 0.5) / THRESHOLDS.length);
        }
    }

    /** A move that breaks rules worth more temperatures than this hardly ever saves enough to pay for it. */
    private static final double STEEPEST_BREACH = 30;

    private static final double STEEPEST = 10.5;

    /** It is infinite in a repair, where costs do not count. */
    double temperature = Double.POSITIVE_INFINITY;

    /** The temperatures that a unit of a broken rule weighs. */
    double perBroken = 1;

    /** That of the last move. */
    double threshold;

    private final SplitMix random;

    Metropolis(SplitMix random) {
        this.random = random;
    }

    double drawThreshold() {
        int quantile = random.below(THRESHOLDS.length);
        threshold = quantile > 0 ? THRESHOLDS[quantile] : Math.log(THRESHOLDS.length) + drawThreshold();
        return threshold;
    }

    boolean mayBreak(int units) {
        return perBroken * units < STEEPEST_BREACH;
    }

    /** Returns whether a move is accepted often enough to draw a threshold for. */
    boolean mayPass(double price, int broken) {
        return price <= (STEEPEST - perBroken * broken) * temperature;
    }

    /** Draws a threshold, and returns the most that a move may add to the cost beside so many units of broken rules. */
    double drawMostRise(int broken) {
        double left = drawThreshold() - perBroken * broken;
        return left == 0 ? 0 : left * temperature;
    }
}
