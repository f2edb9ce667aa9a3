package org.lectern.exact;

import java.util.Optional;
import org.lectern.exact.tree.Tree;
import org.lectern.solver.Run;
import org.lectern.toolkit.Dice;
import org.lectern.toolkit.Incumbent;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Prices;
import org.lectern.toolkit.Quote;
import org.lectern.toolkit.Users;

/** Improves the best schedule one neighbourhood at a time. Their size settles where most are searched to the end. */
final class Polisher {
    private static final int WIDTH = 40;
    private static final long WORK_EACH = 30_000_000;
    private static final int NODES_EACH = 30;

    private final Run run;
    private final Prices prices;
    private final Incumbent incumbent;
    private final Dice dice;
    private double size = 30;

    Polisher(Run run, Prices prices, long seed) {
        this.run = run;
        this.prices = prices;
        incumbent = new Incumbent(run, prices.problem());
        dice = new Dice(seed);
    }

    /** Works for about this long. */
    void polish(long work) {
        Quote quote = prices.best();
        long gap = Math.max(0, incumbent.cutoff() - quote.bound());
        Optional<Quote> listed = quote.relist(WIDTH, gap, dice.next(), run::shouldStop);

        long done = 0;
        while (listed.isPresent() && done < work && !run.shouldStop()) {
            long[] best = incumbent.options().orElseThrow();
            Packing packing =
                    Packing.of(prices.problem(), Packing.including(listed.get().options(), best));
            done += new Stint(packing, quote, best).run(work - done);
        }
    }

    /** Neighbourhoods on one packing, until another solver finds a better schedule. */
    private final class Stint {
        private final Packing packing;
        private final Users users;
        private final long bound;
        private final long[] rowPrices;
        private final long[] surcharges;
        private final int[] picks;
        private final long step = prices.problem().scale().step();

        Stint(Packing packing, Quote quote, long[] best) {
            this.packing = packing;
            users = new Users(packing);
            bound = quote.bound();
            rowPrices = packing.prices(quote);
            surcharges = packing.surcharges(rowPrices);
            picks = packing.find(best);
        }

        long run(long work) {
            long done = 20L * packing.used.length;
            long cost = packing.costOf(picks);
            while (done < work && cost - step <= incumbent.cutoff() && !run.shouldStop()) {
                int[] freed = Rivals.gather(packing, users, surcharges, picks, (int) size, dice);
                Neighbourhood neighbourhood =
                        new Neighbourhood(run, packing, picks, freed, surcharges, cost - bound, step);
                Tree tree = neighbourhood.search(rowPrices, WORK_EACH, NODES_EACH);
                done += tree.work() + 10L * (packing.rows() + packing.lectures()) + 1000;
                size = Math.max(
                        Math.min(10, picks.length),
                        Math.min(0.8 * picks.length + 1, tree.isDone() ? size * 1.04 : size / 1.1));
                if (neighbourhood.isImproved()) {

                    cost = packing.costOf(picks);
                    incumbent.offer(packing.codes(picks));
                }
            }
            return done;
        }
    }
}
