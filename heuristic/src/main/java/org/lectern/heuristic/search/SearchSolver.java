package org.lectern.heuristic.search;

import java.util.Optional;
import java.util.Set;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.toolkit.Prices;
import org.lectern.toolkit.Problem;

/** Local search guided by prices, for every rule and any costs. It reports the prices' bound. */
public final class SearchSolver implements Solver {
    /** For {@link java.util.ServiceLoader}. */
    public SearchSolver() {}

    @Override
    public String name() {
        return "search";
    }

    @Override
    public String summary() {
        return "Local search guided by prices, with their bound. Good schedules at any size.";
    }

    @Override
    public Set<Feature> features() {
        return Problem.FEATURES;
    }

    @Override
    public void solve(Run run) {
        Optional<Prices> prices = Prices.of(run);
        if (prices.isPresent()) {
            new Search(run, prices.get()).go();
        }
    }
}
