package org.lectern.exact;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.relaxation.PackingProblem;
import org.lectern.relaxation.Prices;
import org.lectern.solver.Evaluator;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;

/** Branch and bound for every rule and any costs. Given the time, it proves optimality or infeasibility. */
public final class ExactSolver implements Solver {
    private final SizeLimits limits;

    /** For {@link java.util.ServiceLoader}. */
    public ExactSolver() {
        this(SizeLimits.USUAL);
    }

    ExactSolver(SizeLimits limits) {
        this.limits = limits;
    }

    @Override
    public String name() {
        return "exact";
    }

    @Override
    public String summary() {
        return "Branch and bound, which proves a schedule best or that there is none.";
    }

    @Override
    public Set<Feature> features() {
        return Evaluator.FEATURES;
    }

    /** The searches of large seminars with general rules keep one thread busy. */
    @Override
    public int usableThreads(Run run) {
        return CompiledSeminar.of(run).suitsPrices() || PackingProblem.of(run).mostOptions() <= limits.fewOptions()
                ? Integer.MAX_VALUE
                : 1;
    }

    @Override
    public List<SolverOption> options() {
        return List.of(
                SolverOption.choice(
                        "stop",
                        "Ends at a proof, or with just the bound of the linear relaxation.",
                        "proof",
                        "relaxation"),
                SolverOption.wholeNumber("width", "The options for each lecture in the first tree.", 16));
    }

    @Override
    public void solve(Run run) {
        if (run.option("stop").equals("relaxation")) {
            PlainRelaxation.offerBound(run);
            return;
        }
        Optional<Prices> prices = Prices.of(run);
        int width = Math.max(1, Integer.parseInt(run.option("width")));
        if (prices.isPresent() && prices.get().problem().compiled.suitsPrices()) {
            new ResourceSearch(run, prices.get(), width).pursue();
        } else if (prices.isPresent()) {
            new RuleSearch(run, prices.get(), limits).pursue(width);
        }
    }
}
