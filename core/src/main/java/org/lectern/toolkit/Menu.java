package org.lectern.toolkit;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.solver.Run;

/** The options that one attempt chooses from, with their rows' prices. */
public final class Menu {

    private final Packing packing;
    private final long[] prices;
    private final double typicalSurcharge;

    private Menu(Packing packing, long[] prices, double typicalSurcharge) {
        this.packing = packing;
        this.prices = prices;
        this.typicalSurcharge = typicalSurcharge;
    }

    /** Lists about so many cheap options for each lecture, and after an impasse also ways round it. */
    static Optional<Menu> list(Run run, Prices prices, int width, @Nullable Impasse impasse, long salt) {
        Problem problem = prices.problem();
        Quote quote = prices.best();
        Optional<Quote> listed = quote.relist(width + width / 2, Long.MAX_VALUE, salt, run::shouldStop);
        if (listed.isEmpty()) {
            return Optional.empty();
        }
        double typical = Math.max(listed.get().typicalSurcharge(3), listed.get().typicalSurcharge(11) / 5);
        typical = Math.max(typical, 0.4 * (double) problem.scale().step());
        long[][] options = prices.withHeldOptions(
                listed.get().keep((long) width * problem.lectures()).options());

        if (impasse != null) {
            Optional<long[][]> detours = impasse.detours(quote, typical, width / 2, salt, run::shouldStop);
            if (detours.isEmpty()) {
                return Optional.empty();
            }
            options = Packing.including(Packing.union(options, detours.get()), impasse.options());
        }
        Packing packing = Packing.of(problem, options);
        return Optional.of(new Menu(packing, packing.prices(quote), typical));
    }

    public Packing packing() {
        return packing;
    }

    public long[] prices() {
        return prices.clone();
    }

    /** Returns the ticks that a lecture usually pays for settling for one of its next best options. */
    double typicalSurcharge() {
        return typicalSurcharge;
    }
}
