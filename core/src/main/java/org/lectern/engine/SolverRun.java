package org.lectern.engine;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.Terms;

/** One solver's view of a run: it signs what the solver offers with the solver's name. */
final class SolverRun implements Run {
    private final RunState state;
    private final Portfolio portfolio;
    private final Solver solver;
    private final String name;
    private volatile int usableThreads = 1;
    private volatile boolean hosting;
    private volatile @Nullable LectureDomains domains;

    SolverRun(RunState state, Portfolio portfolio, Solver solver) {
        this.state = state;
        this.portfolio = portfolio;
        this.solver = solver;
        this.name = solver.name();
    }

    Solver solver() {
        return solver;
    }

    String name() {
        return name;
    }

    boolean isWanted() {
        return !state.shouldStop() && !state.isOutOfPolls() && !state.isAtFault(name);
    }

    /** Runs other solvers side by side on this solver's threads, until they have all returned. */
    void runSideBySide(List<Solver> solvers) {
        hosting = true;
        try {
            new Portfolio(state, solvers, this).run();
        } finally {
            hosting = false;
        }
    }

    boolean isHosting() {
        return hosting;
    }

    void askUsableThreads() {
        usableThreads = Math.max(1, solver.usableThreads(this));
    }

    int usableThreads() {
        return usableThreads;
    }

    void tick() {
        if (!state.shared.isInUseHere()) {
            portfolio.tick(this);
        }
    }

    @Override
    public Seminar seminar() {
        return indexed().seminar();
    }

    @Override
    public IndexedSeminar indexed() {
        LectureDomains known = domains;
        if (known == null) {
            known = LectureDomains.of(Engine.seminarFor(solver, state.job.seminar, state.job.terms));
            domains = known;
        }
        return known.indexed;
    }

    @Override
    public Terms terms() {
        return state.job.terms;
    }

    @Override
    public long seed() {
        return state.job.seed;
    }

    @Override
    public boolean isRepeatable() {
        return state.job.threads == 1;
    }

    @Override
    public int threads() {
        return portfolio.threadsFor(this);
    }

    @Override
    public boolean hasCompany() {
        return portfolio.hasSeveralAtWork();
    }

    @Override
    public String option(String option) {
        return state.job.options.getOrDefault(
                option, Engine.declared(solver, option).get(0).defaultValue());
    }

    @Override
    public boolean shouldStop() {
        state.poll();
        tick();
        return !isWanted();
    }

    @Override
    public Duration timeLeft() {
        return state.job.deadline.left();
    }

    @Override
    public Optional<Schedule> best() {
        return state.best();
    }

    @Override
    public OptionalLong bestCost() {
        return state.cost();
    }

    @Override
    public OptionalLong bound() {
        return state.bound();
    }

    @Override
    public void offer(Schedule schedule) {
        state.offer(name, schedule);
    }

    @Override
    public void offerBound(long units) {
        state.offerBound(name, units);
    }

    @Override
    public void claimInfeasible() {
        state.claimInfeasible(name, seminar().ids(Axis.LECTURE));
    }

    @Override
    public void claimInfeasible(Collection<String> lectures) {
        if (lectures.isEmpty()) {
            throw new IllegalArgumentException("A conflict has at least one lecture.");
        }
        lectures.forEach(seminar()::lecture);
        state.claimInfeasible(name, List.copyOf(new LinkedHashSet<>(lectures)));
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> maker) {
        return state.shared.get(type, maker);
    }
}
