package org.lectern.exact.tree;

import java.util.Arrays;
import org.lectern.exact.simplex.Domain;
import org.lectern.exact.simplex.DualSimplex;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Ticks;

/**
 * Proves a node's bound, in whole ticks, from the prices that the simplex method suggests. Every pruning rests on this
 * class alone, so rounding in the simplex method can cost time but never an answer.
 */
final class Certifier {
    /** The bound of a node that has no valid picks. */
    static final long INFEASIBLE = Long.MAX_VALUE;

    private static final long NO_BOUND = Long.MIN_VALUE / 2;

    private final Packing packing;
    private final long[] cheapest;
    private final long[] value;
    private long bound;

    Certifier(Packing packing) {
        this.packing = packing;
        cheapest = new long[packing.lectures()];
        value = new long[packing.options()];
    }

    /** Returns ticks that no picks among the open options cost less than. */
    long bound(DualSimplex simplex, DualSimplex.End end) {
        if (end == DualSimplex.End.INFEASIBLE
                && evaluate(simplex.domain(), Ticks.ofRay(simplex.ray(), packing.penalty), false) > 0) {
            return INFEASIBLE;
        }
        bound = evaluate(simplex.domain(), Ticks.ofPrices(simplex.prices(), packing.penalty), true);
        return bound;
    }

    /** Closes the options whose surcharge takes the latest bound, which is within the cutoff, beyond it. */
    void closeDearOptions(Domain domain, long cutoff) {
        for (int n = 0; n < domain.listedCount(); n++) {
            int option = domain.listed(n);
            if (value[option] - cheapest[packing.lectureOf[option]] > cutoff - bound) {
                domain.close(option);
            }
        }
    }

    private long evaluate(Domain domain, long[] prices, boolean withCosts) {
        Arrays.fill(cheapest, INFEASIBLE);
        for (int n = 0; n < domain.listedCount(); n++) {
            int option = domain.listed(n);
            if (domain.isOpen(option)) {
                value[option] = packing.value(option, prices) - (withCosts ? 0 : packing.cost[option]);
                cheapest[packing.lectureOf[option]] = Math.min(cheapest[packing.lectureOf[option]], value[option]);
            }
        }
        for (long least : cheapest) {
            if (least == INFEASIBLE) {
                return INFEASIBLE;
            }
        }
        return Ticks.bound(cheapest, prices, packing.capacity, NO_BOUND);
    }
}
