package org.lectern.exact;

import java.util.Arrays;
import java.util.Optional;
import org.lectern.relaxation.LagrangianBound;
import org.lectern.relaxation.Packing;
import org.lectern.relaxation.PackingProblem;
import org.lectern.relaxation.Prices;
import org.lectern.solver.Run;

/**
 * The options with the least reduced costs, which are all that a tree looks at.
 *
 * @param horizon what, scaled, a schedule costs at least if it uses any other option
 */
record RestrictedProblem(Packing packing, long horizon) {
    /** One lecture may have this many times its even share of the options. */
    private static final int UNEVENNESS = 6;

    /** Returns whether a restricted problem some times as large would leave room for the rest, with a tree on so many threads. */
    boolean canGrow(int threads) {
        long bytes = (200L + 80L * threads) * packing.options() + 16L * packing.used.length;
        return 8 * bytes < Runtime.getRuntime().maxMemory();
    }

    /** Lists all options that could be in a schedule within the cutoff, in an order that alike lectures share. */
    static Optional<RestrictedProblem> whole(Run run, Prices prices, long cutoff) {
        long gap = Math.max(0, cutoff - prices.best().bound());
        return prices.best().relist(Integer.MAX_VALUE, gap, 0, run::shouldStop).flatMap(listed -> {
            long[][] options = listed.options();
            Arrays.setAll(
                    options, lecture -> Arrays.stream(options[lecture]).sorted().toArray());
            return Packing.of(prices.problem(), options, run::shouldStop)
                    .map(packing -> new RestrictedProblem(packing, listed.boundBeyondLists()));
        });
    }

    /** Lists the options that could be in a schedule within the cutoff; or the best of them, about this many a lecture. */
    static Optional<RestrictedProblem> list(Run run, Prices prices, long cutoff, int width) {
        PackingProblem problem = prices.problem();
        LagrangianBound best = prices.best();
        long gap = Math.max(0, cutoff - best.bound());
        int most = (int) Math.min(Integer.MAX_VALUE, (long) UNEVENNESS * width);
        Optional<LagrangianBound> listed = best.relist(most, gap, run.seed() + width, run::shouldStop);
        if (listed.isEmpty()) {
            return Optional.empty();
        }
        long budget = (long) width * problem.lectures();
        // One tree that ends the proof is worth some more options than two trees.
        LagrangianBound generous = listed.get().keep(3 * budget);
        LagrangianBound priced = generous.boundBeyondLists() > cutoff ? generous : generous.keep(budget);
        long[][] options =
                priced.boundBeyondLists() > cutoff ? priced.options() : prices.withHeldOptions(priced.options());
        Optional<Packing> packing = Packing.of(problem, options, run::shouldStop);
        return packing.isEmpty()
                ? Optional.empty()
                : Optional.of(new RestrictedProblem(packing.get(), priced.boundBeyondLists()));
    }
}
