package org.lectern.relaxation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Finds good prices in rounds. Each round takes gradient steps on a shortlist of each lecture's cheapest options, restarts
 * from their average, and values all options again, which gives a bound and the next shortlist. It is for one thread.
 */
final class LagrangianDual {
    private static final int LISTED = 16;
    private static final int STEPS = 60;
    private static final int MORE_STEPS = 10;
    private static final double KEPT_SHARE = 1e-4;

    private final PackingProblem problem;
    private final long seed;
    private final long freeBound;
    private double[] prices;
    private LagrangianBound latest;
    private LagrangianBound best;
    private @Nullable Packing listed;
    private double[] shares = new double[0];
    private double weight;
    private int rounds;
    private double doubt = Double.POSITIVE_INFINITY;
    private double overflow = Double.POSITIVE_INFINITY;
    private double[] rise;

    private LagrangianDual(PackingProblem problem, long seed, LagrangianBound free) {
        this.problem = problem;
        this.seed = seed;
        prices = new double[problem.resources()];
        rise = prices;
        freeBound = free.bound();
        latest = free;
        best = free;
    }

    /** Opens with every price at 0, unless it is asked to stop. */
    static Optional<LagrangianDual> open(PackingProblem problem, long seed, BooleanSupplier stop) {
        Optional<LagrangianBound> free =
                LagrangianBound.at(problem, new double[problem.resources()], LISTED, seed, stop);
        return free.isEmpty() ? Optional.empty() : Optional.of(new LagrangianDual(problem, seed, free.get()));
    }

    /** Returns the prices with the highest bound. */
    LagrangianBound best() {
        return best;
    }

    /** Returns the scaled cost by which prices have raised the bound. */
    double lift() {
        return (double) best.bound() - (double) freeBound;
    }

    int rounds() {
        return rounds;
    }

    /** Returns an estimate in fixed point of how far the best bound is below the linear relaxation's. */
    double doubt() {
        return doubt;
    }

    /** Returns by how much the shares overfill the hard rows, all together. */
    double overflow() {
        return overflow;
    }

    /** Returns the lectures that the latest rise in prices proves to be too many, or none. */
    List<String> shortage(BooleanSupplier stop) {
        return LagrangianBound.shortage(problem, rise, stop);
    }

    void round(BooleanSupplier stop) {
        Packing next = Packing.of(problem, withHeldOptions(latest.options()));
        double[] startShares = sharesIn(next);
        double[] startPrices = new double[next.rows()];
        for (int row = 0; row < startPrices.length; row++) {
            startPrices[row] = prices[next.origin[row]];
        }
        if (listed == null) {
            weight = firstWeight(next);
        }
        PrimalDualGradient gradient = new PrimalDualGradient(next, startShares.clone(), startPrices.clone(), weight);
        int steps = STEPS + MORE_STEPS * Math.min(rounds, 40);
        int stepsPerLook = 1 + 100_000 / (1 + next.used.length);
        for (int step = 1; step <= steps; step++) {
            gradient.step();
            if (step % stepsPerLook == 0 && stop.getAsBoolean()) {
                return;
            }
        }
        double[] rowPrices = gradient.prices();
        listed = next;
        shares = gradient.shares();
        weight = PrimalDualGradient.reweighed(weight, startPrices, rowPrices, startShares, shares);
        prices = new double[prices.length];
        rise = new double[prices.length];
        for (int row = 0; row < rowPrices.length; row++) {
            prices[next.origin[row]] = rowPrices[row];
            rise[next.origin[row]] = rowPrices[row] - startPrices[row];
        }
        latest = LagrangianBound.at(problem, prices, Math.min(4 * LISTED, LISTED + 2 * rounds), seed + ++rounds, stop)
                .orElse(latest);
        best = latest.bound() >= best.bound() ? latest : best;
        assess(next, rowPrices);
    }

    /** Prices the shares' overflow, which turns their cost into a guess at the relaxation's from above. */
    private void assess(Packing packing, double[] rowPrices) {
        double[] usage = new double[packing.rows()];
        double cost = 0;
        for (int option = 0; option < shares.length; option++) {
            cost += shares[option] * (double) packing.cost[option];
            for (int use = packing.firstUse[option]; shares[option] > 0 && use < packing.firstUse[option + 1]; use++) {
                usage[packing.used[use]] += shares[option];
            }
        }
        overflow = 0;
        for (int row = 0; row < usage.length; row++) {
            double over = Math.max(0, usage[row] - packing.capacity[row]);
            boolean hard = packing.penalty[row] == Packing.HARD;
            cost += over * (hard ? rowPrices[row] : (double) packing.penalty[row]);
            overflow += hard ? over : 0;
        }
        doubt = Math.abs(cost - (double) best.bound());
    }

    /** Adds to each lecture's list the options that hold a share of it. */
    long[][] withHeldOptions(long[][] lists) {
        for (int option = 0; listed != null && option < shares.length; option++) {
            if (shares[option] > KEPT_SHARE) {
                lists[listed.lectureOf[option]] =
                        Packing.including(lists[listed.lectureOf[option]], listed.code[option]);
            }
        }
        return lists;
    }

    private double[] sharesIn(Packing next) {
        double[] moved = new double[next.options()];
        for (int lecture = 0; listed == null && lecture < next.lectures(); lecture++) {
            moved[next.firstOption[lecture]] = 1;
        }
        for (int option = 0; listed != null && option < shares.length; option++) {
            if (shares[option] > KEPT_SHARE) {
                moved[next.find(listed.lectureOf[option], listed.code[option])] = shares[option];
            }
        }
        return moved;
    }

    /** Prices come out near the differences between a lecture's good options. The median ignores a few huge ones. */
    private double firstWeight(Packing first) {
        long[] spreads = new long[first.lectures()];
        for (int lecture = 0; lecture < spreads.length; lecture++) {
            spreads[lecture] = first.cost[first.firstOption[lecture + 1] - 1] - first.cost[first.firstOption[lecture]];
        }
        Arrays.sort(spreads);
        return 0.5
                * (double) Math.max(spreads[spreads.length / 2], problem.scale().step());
    }
}
