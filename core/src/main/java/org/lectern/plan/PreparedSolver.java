package org.lectern.plan;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lectern.engine.ForwardingSolver;
import org.lectern.explain.FeasibilityOracle;
import org.lectern.presolve.LectureDomains;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** A solver whose run begins with the bound that the planner has already worked out. */
final class PreparedSolver extends ForwardingSolver {
    private final LectureDomains domains;
    private final @Nullable FeasibilityOracle oracle;
    private final OptionalLong bound;

    /** Given an oracle, a search for a conflict runs beside a solver that may turn out to have no schedule to find. */
    PreparedSolver(Solver solver, LectureDomains domains, OptionalLong bound, @Nullable FeasibilityOracle oracle) {
        super(solver);
        this.domains = domains;
        this.oracle = oracle;
        this.bound = bound;
    }

    @Override
    public void solve(Run run) {

        if (bound.isPresent()) {
            run.offerBound(bound.getAsLong());
        }
        if (oracle == null || run.best().isPresent() || run.terms().maxUnplaced() > 0) {
            solver.solve(run);
        } else {
            new BackgroundConflictSearch(domains, run, oracle).watch(solver);
        }
    }
}
