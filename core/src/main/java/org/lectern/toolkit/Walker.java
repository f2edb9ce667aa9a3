package org.lectern.toolkit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.solver.Run;

/** Makes attempts at a better schedule: each lists promising options, has picks drafted, and walks on from there. */
public final class Walker {
    /** Chooses where a walk starts. */
    public interface Drafter {
        /** Returns one option of the menu for each lecture. They may overfill rows. */
        int[] draft(Menu menu, double heat, int sweeps);
    }

    private static final int WIDTH = 24;
    private static final int FIRST_SWEEPS = 50;
    private static final int MOST_SWEEPS = 400;
    private static final int USES_A_LOOK = 100_000;

    // These are in units of a menu's typical surcharge.
    private static final double FIRST_HEAT = 0.6;
    private static final double LEAST_HEAT = 0.2;
    private static final double MOST_HEAT = 1.4;

    private final Run run;
    private final Prices prices;
    private final Problem problem;
    private final Incumbent incumbent;
    private final Dice dice;
    private int sweeps = FIRST_SWEEPS;
    private double heatFactor = FIRST_HEAT;
    private int usesSinceLook;
    private boolean stopped;

    /** Where the last walk ended, if it never became valid. */
    private @Nullable Impasse impasse;

    public Walker(Run run, Prices prices, Dice dice) {
        this.run = run;
        this.prices = prices;
        this.dice = dice;
        problem = prices.problem();
        incumbent = new Incumbent(run, problem);
    }

    /** Returns whether it found a better schedule. Each attempt is longer than the last, up to a limit. */
    public boolean attempt(Drafter drafter) {
        Optional<Menu> menu = Menu.list(run, prices, WIDTH, impasse, dice.next());
        boolean improved = menu.isPresent() && attempt(menu.get(), drafter);
        sweeps = Math.min(MOST_SWEEPS, sweeps + sweeps / 3);
        return improved;
    }

    /** Counts work, and asks the run at even steps of it, so that the solver gets an even share of a thread. */
    public boolean shouldStop(int uses) {
        for (usesSinceLook += uses + 100; usesSinceLook >= USES_A_LOOK; usesSinceLook -= USES_A_LOOK) {
            stopped = run.shouldStop();
        }
        return stopped;
    }

    private boolean attempt(Menu menu, Drafter drafter) {
        Packing packing = menu.packing();
        double heat = menu.typicalSurcharge() * heatFactor * (0.7 + 0.6 * dice.fraction());
        int[] start = impasse != null && !incumbent.exists() && dice.below(3) > 0
                ? packing.find(impasse.options())
                : drafter.draft(menu, heat, sweeps);
        long before = incumbent.cutoff();
        long drafted = packing.costOf(start);
        if (drafted <= before) {
            incumbent.offer(packing.codes(start));
        }
        Walk walk = new Walk(packing, menu.prices(), start, 0.4 * heat, dice);
        if (impasse != null) {
            impasse.restore(walk, packing);
        }
        boolean improved = walkOn(walk, packing) || drafted <= before;
        adjustHeat(drafted != Packing.INVALID);
        impasse = walk.wasEverValid() || drafted != Packing.INVALID ? null : Impasse.of(problem, packing, walk);
        return improved;
    }

    private boolean walkOn(Walk walk, Packing packing) {
        boolean improved = false;
        for (int sweep = 0; sweep < 2 * sweeps && !shouldStop(packing.used.length); sweep++) {
            if (walk.sweep(incumbent.cutoff())) {
                incumbent.offer(packing.codes(walk.best()));
                improved = true;
            }
        }
        return improved;
    }

    /** A cooler draft is cheaper, and likelier to overfill. Until there is a schedule, costs count for less and less. */
    private void adjustHeat(boolean draftWasValid) {
        if (incumbent.exists()) {
            heatFactor = Math.max(LEAST_HEAT, Math.min(heatFactor, MOST_HEAT) * (draftWasValid ? 0.9 : 1.15));
        } else {
            heatFactor = Math.min(1e12, heatFactor * Math.max(1.15, Math.min(8, 1.5 * heatFactor)));
        }
    }
}
