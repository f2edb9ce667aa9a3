package org.lectern.heuristic.search;

import org.lectern.numeric.SplitMix;
import org.lectern.relaxation.CandidateList;
import org.lectern.relaxation.MultiStart;
import org.lectern.relaxation.Packing;
import org.lectern.relaxation.Prices;
import org.lectern.solver.Run;

/** Makes one attempt after another, each from a draft by beliefs, and improves the prices in between. */
final class Search implements MultiStart.Construction {
    /** Beside another solver, the thread is better spent on that one after this many attempts in vain. */
    private static final int PATIENCE_IN_COMPANY = 8;

    /** Beside another solver, prices that were roughly right after so few rounds are left to that one. */
    private static final int FEW_ROUNDS = 5;

    private final Run run;
    private final Prices prices;
    private final SplitMix random;
    private final MultiStart multiStart;

    Search(Run run, Prices prices) {
        this.run = run;
        this.prices = prices;
        random = new SplitMix(run.seed());
        multiStart = new MultiStart(run, prices, random);
    }

    /** Goes on until so many attempts in a row have found nothing better. */
    void go(int patience) {
        int lastGain = 0;
        for (int attempt = 1; !run.shouldStop() && attempt - lastGain <= patience; attempt++) {
            if (multiStart.attempt(this)) {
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
    public int[] draft(CandidateList candidates, double temperature, int sweeps) {
        Packing packing = candidates.packing();
        double noise = 0.1 + 1.5 * random.fraction();
        BeliefPropagation beliefs = new BeliefPropagation(
                packing, new FactorGraph(packing), candidates.prices(), temperature, noise, random);
        for (int sweep = 1; sweep <= sweeps && !multiStart.shouldStop(3 * packing.used.length); sweep++) {
            beliefs.sweep(sweep, sweeps);
        }
        return beliefs.picks();
    }
}
