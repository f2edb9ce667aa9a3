package org.lectern.exact;

import java.util.BitSet;
import java.util.Optional;
import org.lectern.exact.simplex.DualSimplex;
import org.lectern.exact.simplex.Program;
import org.lectern.solver.Run;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Problem;
import org.lectern.toolkit.Quote;

/** The plain linear relaxation over all options, which papers measure heuristics against. */
final class Relaxation {
    private Relaxation() {}

    static void offerBound(Run run) {
        Problem problem = Problem.of(run);
        double[] prices = new double[problem.resources()];
        Optional<Quote> all = Quote.at(problem, prices, Integer.MAX_VALUE, 0, run::shouldStop);
        if (all.isEmpty() || !all.get().homeless().isEmpty()) {
            return;
        }
        Packing packing = Packing.of(problem, all.get().options());
        long unit = problem.scale().ticks(1);
        DualSimplex simplex = new DualSimplex(new Program(packing, unit, new long[packing.rows()]), run::shouldStop);
        BitSet open = new BitSet();
        open.set(0, packing.options());
        simplex.load(open, null);
        if (simplex.solve(Double.POSITIVE_INFINITY, Long.MAX_VALUE / 2) == DualSimplex.End.OPTIMAL) {
            double[] rowPrices = simplex.prices();
            for (int row = 0; row < rowPrices.length; row++) {
                prices[packing.origin[row]] = rowPrices[row];
            }
            Quote.at(problem, prices, 1, 0, run::shouldStop)
                    .ifPresent(quote -> run.offerBound(-Math.floorDiv(-quote.bound(), unit)));
        }
    }
}
