package org.lectern.heuristic.search;

import org.lectern.solver.Run;
import org.lectern.toolkit.Dice;
import org.lectern.toolkit.Menu;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Prices;
import org.lectern.toolkit.Walker;

/** Makes one attempt after another, each from a draft by beliefs, and improves the prices in between. */
final class Search implements Walker.Drafter {
    /** Beside another solver, the core is better spent on that one after this many attempts in vain. */
    private static final int PATIENCE_IN_COMPANY = 8;

    /** Beside another solver, prices that were roughly right after so few rounds are left to that one. */
    private static final int FEW_ROUNDS = 5;

    private final Run run;
    private final Prices prices;
    private final Dice dice;
    private final Walker walker;

    Search(Run run, Prices prices) {
        this.run = run;
        this.prices = prices;
        dice = new Dice(run.seed());
        walker = new Walker(run, prices, dice);
    }

    /** Goes on until so many attempts in a row have found nothing better. */
    void go(int patience) {
        int lastGain = 0;
        for (int attempt = 1; !run.shouldStop() && attempt - lastGain <= patience; attempt++) {
            if (walker.attempt(this)) {
                lastGain = attempt;
            }
            if (run.hasCompany() && run.best().isPresent() && attempt > 2 * lastGain + PATIENCE_IN_COMPANY) {
                return;
            }
            if (!run.hasCompany() || prices.rounds() > FEW_ROUNDS) {
                prices.improve(run);
            }
        }
    }

    @Override
    public int[] draft(Menu menu, double heat, int sweeps) {
        Packing packing = menu.packing();
        double noise = 0.1 + 1.5 * dice.fraction();
        Beliefs beliefs = new Beliefs(packing, new Links(packing), menu.prices(), heat, noise, dice);
        for (int sweep = 1; sweep <= sweeps && !walker.shouldStop(3 * packing.used.length); sweep++) {
            beliefs.sweep(sweep, sweeps);
        }
        return beliefs.picks();
    }
}
