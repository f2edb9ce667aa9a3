package org.lectern.exact;

import java.util.Optional;
import org.lectern.solver.Run;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Prices;
import org.lectern.toolkit.Problem;
import org.lectern.toolkit.Quote;

/**
 * The options with the least surcharges, which are all that a tree looks at.
 *
 * @param horizon ticks that a schedule costs at least if it uses any other option
 */
record Core(Packing packing, long horizon) {
    /** One lecture may have this many times its even share of the options. */
    private static final int UNEVENNESS = 6;

    /** Returns whether a core some times as large would leave room for the rest, with a tree on so many threads. */
    boolean canGrow(int threads) {
        long bytes = (200L + 80L * threads) * packing.options() + 16L * packing.used.length;
        return 8 * bytes < Runtime.getRuntime().maxMemory();
    }

    /** Lists the options that could be in a schedule within the cutoff; or the best of them, about this many a lecture. */
    static Optional<Core> list(Run run, Prices prices, long cutoff, int width) {
        Problem problem = prices.problem();
        Quote best = prices.best();
        long gap = Math.max(0, cutoff - best.bound());
        int most = (int) Math.min(Integer.MAX_VALUE, (long) UNEVENNESS * width);
        Optional<Quote> listed = best.relist(most, gap, run.seed() + width, run::shouldStop);
        if (listed.isEmpty()) {
            return Optional.empty();
        }
        long budget = (long) width * problem.lectures();
        // One tree that ends the proof is worth some more options than two trees.
        Quote generous = listed.get().keep(3 * budget);
        Quote quote = generous.boundBeyondLists() > cutoff ? generous : generous.keep(budget);
        long[][] options =
                quote.boundBeyondLists() > cutoff ? quote.options() : prices.withHeldOptions(quote.options());
        Optional<Packing> packing = Packing.of(problem, options, run::shouldStop);
        return packing.isEmpty() ? Optional.empty() : Optional.of(new Core(packing.get(), quote.boundBeyondLists()));
    }
}
