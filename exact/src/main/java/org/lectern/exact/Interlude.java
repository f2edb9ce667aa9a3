package org.lectern.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lectern.exact.tree.Crew;
import org.lectern.solver.Run;
import org.lectern.toolkit.Dice;
import org.lectern.toolkit.Incumbent;
import org.lectern.toolkit.Menu;
import org.lectern.toolkit.Prices;
import org.lectern.toolkit.Walker;

/** The work between a tree's instalments: better prices, walks until there is a schedule, and then polishing it. */
final class Interlude implements Walker.Drafter {
    private final Run run;
    private final Prices prices;
    private final Incumbent incumbent;
    private final Walker walker;
    private final List<Polisher> polishers = new ArrayList<>();

    // These are multiples of the tree's work.
    private final double leastShare;
    private double share;
    private double credit;

    Interlude(Run run, Prices prices) {
        this.run = run;
        this.prices = prices;
        incumbent = new Incumbent(run, prices.problem());
        walker = new Walker(run, prices, new Dice(~run.seed()));
        // The more lectures, the less likely the tree is to end.
        leastShare = Math.min(8, Math.pow(prices.problem().lectures() / 300.0, 2));
        share = Math.max(0.5, leastShare);
    }

    /** Takes a turn after the tree has done this much work. Polishing gets more of the time while it pays. */
    void play(long treeWork) {
        prices.improve(run);
        if (!incumbent.exists()) {
            if (!run.hasCompany()) {
                walker.attempt(this);
            }
            return;
        }
        credit += share;
        if (credit >= 1) {
            long before = incumbent.cutoff();
            polish((long) (credit * (double) treeWork));
            credit = 0;
            share = incumbent.cutoff() < before ? Math.min(16, 2 * share + 1) : Math.max(leastShare, 0.8 * share);
        }
    }

    /** A walk starts from each lecture's cheapest option. */
    @Override
    public int[] draft(Menu menu, double heat, int sweeps) {
        return Arrays.copyOf(menu.packing().firstOption, menu.packing().lectures());
    }

    private void polish(long work) {
        while (polishers.size() < run.threads()) {
            polishers.add(new Polisher(run, prices, run.seed() + polishers.size()));
        }
        Crew crew = new Crew();
        for (Polisher polisher : polishers.subList(1, polishers.size())) {
            crew.start(() -> polisher.polish(work));
        }
        try {
            polishers.get(0).polish(work);
        } finally {
            crew.join();
        }
    }
}
