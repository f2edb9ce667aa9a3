package org.lectern.heuristic.search;

import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Problem;
import org.lectern.toolkit.Quote;

/** Where a walk ended that never became valid: its picks, and the weights of the resources that were in its way. */
final class Impasse {
    private final Problem problem;
    private final long[] options;
    private final double[] weights;

    private Impasse(Problem problem, long[] options, double[] weights) {
        this.problem = problem;
        this.options = options;
        this.weights = weights;
    }

    static Impasse of(Problem problem, Packing packing, Walk walk) {
        double[] weights = new double[problem.resources()];
        for (int row = 0; row < packing.rows(); row++) {
            weights[packing.origin[row]] = walk.weight(row);
        }
        return new Impasse(problem, packing.codes(walk.picks()), weights);
    }

    long[] options() {
        return options.clone();
    }

    /** Returns prices at which the options that get round the full resources are the cheapest. */
    double[] detourPrices(Quote quote, double leastToll) {
        int[] room = problem.roomLeft(options);
        double[] prices = new double[weights.length];
        for (int resource = 0; resource < prices.length; resource++) {
            prices[resource] = room[resource] > 0 ? 0 : (double) quote.price(resource) + weights[resource] + leastToll;
        }
        return prices;
    }

    void restore(Walk walk, Packing packing) {
        for (int row = 0; row < packing.rows(); row++) {
            walk.raiseWeight(row, 0.8 * weights[packing.origin[row]]);
        }
    }
}
