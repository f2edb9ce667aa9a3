package org.lectern;

import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.engine.StandIn;
import org.lectern.explain.Decider;
import org.lectern.explain.Leeway;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** A solver whose run begins with what the planner has already worked out: the seminar's index, and a bound. */
final class Briefed extends StandIn implements Supplier<IndexedSeminar> {
    private final Leeway leeway;
    private final @Nullable Decider watcher;
    private final OptionalLong bound;

    /** With a decider to ask, a lookout is kept beside a solver that may turn out to have no schedule to find. */
    Briefed(Solver solver, Leeway leeway, OptionalLong bound, @Nullable Decider watcher) {
        super(solver);
        this.leeway = leeway;
        this.watcher = watcher;
        this.bound = bound;
    }

    @Override
    public void solve(Run run) {
        if (run.seminar().equals(leeway.indexed().seminar())) {
            run.shared(IndexedSeminar.class, this);
        }
        if (bound.isPresent()) {
            run.offerBound(bound.getAsLong());
        }
        if (watcher == null || run.best().isPresent() || run.terms().maxUnplaced() > 0) {
            solver.solve(run);
        } else {
            new Lookout(leeway, run, watcher).watch(solver);
        }
    }

    @Override
    public IndexedSeminar get() {
        return leeway.indexed();
    }
}
