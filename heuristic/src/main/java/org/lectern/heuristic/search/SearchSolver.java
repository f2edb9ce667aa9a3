package org.lectern.heuristic.search;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.model.Seminar;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.relaxation.Prices;
import org.lectern.rule.Grouping;
import org.lectern.rule.RuleWords;
import org.lectern.solver.Evaluator;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;
import org.lectern.solver.Terms;

/** Local search guided by prices, for any costs and the rules that prices can see. It reports the prices' bound. */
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
        return Evaluator.FEATURES;
    }

    @Override
    public Optional<String> declines(Seminar seminar) {
        List<Grouping> general = CompiledSeminar.of(seminar, Terms.PLAIN).general;
        return general.isEmpty()
                ? Optional.empty()
                : Optional.of("Prices cannot see this rule: "
                        + RuleWords.label(
                                seminar, general.get(0).families.get(0).rule())
                        + ". The solvers anneal, exact and auto handle every rule.");
    }

    @Override
    public List<SolverOption> options() {
        return List.of(SolverOption.wholeNumber(
                "patience", "The attempts in a row without gain after which it gives up.", 500));
    }

    @Override
    public void solve(Run run) {
        Optional<Prices> prices = Prices.of(run);
        if (prices.isPresent()) {
            new Search(run, prices.get()).go(Integer.parseInt(run.option("patience")));
        }
    }
}
