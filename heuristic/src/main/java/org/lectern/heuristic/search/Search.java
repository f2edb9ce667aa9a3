package org.lectern.heuristic.search;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.solver.Run;
import org.lectern.toolkit.Dice;
import org.lectern.toolkit.Incumbent;
import org.lectern.toolkit.Packing;
import org.lectern.toolkit.Prices;
import org.lectern.toolkit.Problem;

/** Makes one attempt after another: lists promising options, drafts picks by their beliefs, and walks on from there. */
final class Search {
    private static final int WIDTH = 24;
    private static final int MOST_SWEEPS = 400;
    private static final int USES_A_LOOK = 100_000;
    /** Beside another solver, the core is better spent on that one after this many attempts in vain. */
    private static final int PATIENCE_IN_COMPANY = 8;

    private final Run run;
    private final Prices prices;
    private final Problem problem;
    private final Incumbent incumbent;
    private final Dice dice;
    private int sweeps = 50;
    private double heatFactor = 0.6;
    private int usesSinceLook;
    private boolean stopped;
    /** Where the last walk ended, if it never became valid. */
    private @Nullable Impasse impasse;

    Search(Run run, Prices prices) {
        this.run = run;
        this.prices = prices;
        problem = prices.problem();
        incumbent = new Incumbent(run, problem);
        dice = new Dice(run.seed());
    }

    /** Goes on until so many attempts in a row have found nothing better. */
    void go(int patience) {
        int lastGain = 0;
        for (int attempt = 1; !run.shouldStop() && attempt - lastGain <= patience; attempt++) {
            Optional<Menu> menu = Menu.list(run, problem, prices.best(), WIDTH, impasse, dice.next());
            if (menu.isPresent() && attempt(menu.get())) {
                lastGain = attempt;
            }
            if (run.hasCompany() && incumbent.exists() && attempt > 2 * lastGain + PATIENCE_IN_COMPANY) {
                return;
            }
            if (!prices.isSettled() && (!run.hasCompany() || prices.rounds() > 5)) {
                prices.improve(run);
            }
            sweeps = Math.min(MOST_SWEEPS, sweeps + sweeps / 3);
        }
    }

    /** Returns whether it found a better schedule. */
    private boolean attempt(Menu menu) {
        Packing packing = menu.packing();
        double heat = menu.typicalSurcharge() * heatFactor * (0.7 + 0.6 * dice.fraction());
        int[] start = impasse != null && dice.below(3) > 0 ? packing.find(impasse.options()) : draft(menu, heat);
        long before = incumbent.cutoff();
        long drafted = packing.costOf(start);
        if (drafted <= before) {
            incumbent.offer(packing.codes(start));
        }
        // A cooler draft is cheaper, and likelier to overfill.
        heatFactor = Math.max(
                0.2,
                Math.min(
                        1e6,
                        heatFactor
                                * (drafted == Packing.INVALID && (heatFactor < 1.5 || !incumbent.exists())
                                        ? 1.15
                                        : 0.9)));
        Walk walk = new Walk(packing, menu.prices(), start, 0.4 * heat, dice);
        if (impasse != null) {
            impasse.restore(walk, packing);
        }
        long found = walkOn(walk, packing);
        impasse = incumbent.exists() ? null : Impasse.of(problem, packing, walk);

        return Math.min(drafted, found) <= before;
    }

    private int[] draft(Menu menu, double heat) {
        Packing packing = menu.packing();
        Beliefs beliefs =
                new Beliefs(packing, new Links(packing), menu.prices(), heat, 1.5 * dice.fraction() + 0.1, dice);
        for (int sweep = 1; sweep <= sweeps && !shouldStop(3 * packing.used.length); sweep++) {
            beliefs.sweep(sweep, sweeps);
        }
        return beliefs.picks();
    }

    /** Returns the cost of the best picks that it offered. */
    private long walkOn(Walk walk, Packing packing) {
        long offered = Packing.INVALID;
        int steps = 2 * sweeps;
        for (int sweep = 0; sweep < steps && !shouldStop(packing.used.length); sweep++) {
            if (walk.sweep(incumbent.cutoff())) {
                offered = packing.costOf(walk.best());
                incumbent.offer(packing.codes(walk.best()));
            }
        }
        return offered;
    }

    /** Asks the run at even steps of work, so that it gets an even share of a thread. */
    private boolean shouldStop(int uses) {
        for (usesSinceLook += uses + 100; usesSinceLook >= USES_A_LOOK; usesSinceLook -= USES_A_LOOK) {
            stopped = run.shouldStop();
        }
        return stopped;
    }
}
