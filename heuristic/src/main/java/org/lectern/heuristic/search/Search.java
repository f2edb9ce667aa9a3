package org.lectern.heuristic.search;

import java.util.Optional;
import org.lectern.solver.Run;
import org.lectern.toolkit.Dice;
import org.lectern.toolkit.Incumbent;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Prices;
import org.lectern.toolkit.Problem;
import org.lectern.toolkit.Quote;
import org.lectern.toolkit.Tune;

/** Walks in ever longer stints, each on the latest prices. */
final class Search {
    private final Run run;
    private final Prices prices;
    private final Problem problem;
    private final Incumbent incumbent;
    private final Dice dice;

    Search(Run run, Prices prices) {
        this.run = run;
        this.prices = prices;
        problem = prices.problem();
        incumbent = new Incumbent(run, problem);
        dice = new Dice(run.seed());
    }

    void go() {
        int width = (int) Tune.get("sw", 30);
        for (int sweeps = (int) Tune.get("sweeps", 200);
                !run.shouldStop();
                sweeps = Math.min(1 << 24, sweeps + sweeps / 2)) {
            Optional<Quote> quote = prices.best().relist(width, Long.MAX_VALUE, dice.next(), run::shouldStop);
            if (quote.isEmpty()) {
                return;
            }
            Packing packing = Packing.of(problem, quote.get().options());
            double heat = Math.max(
                    Tune.get("heat", 0.3) * quote.get().typicalSurcharge(3),
                    0.05 * (double) problem.scale().step());
            Walk walk = new Walk(packing, packing.prices(quote.get()), dice);
            for (int sweep = 0; sweep < sweeps && !run.shouldStop(); sweep++) {
                if (walk.sweep(heat, incumbent.cutoff())) {
                    incumbent.offer(packing.codes(walk.best()));
                }
            }
            width = incumbent.exists() ? width : Math.min(1000, width + width / 4);
            if (!prices.isSettled()) {
                prices.improve(run);
            }
        }
    }
}
