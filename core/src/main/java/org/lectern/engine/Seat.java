package org.lectern.engine;

import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.Terms;

/** One solver's place at the board: it signs what the solver offers with the solver's name. */
final class Seat implements Run {
    private final Board board;
    private final Team team;
    private final Solver solver;
    private final String name;
    private final int position;

    Seat(Board board, Team team, Solver solver, int position) {
        this.board = board;
        this.team = team;
        this.solver = solver;
        this.name = solver.name();
        this.position = position;
    }

    Solver solver() {
        return solver;
    }

    String name() {
        return name;
    }

    boolean isWanted() {
        return !board.shouldStop() && !board.isAtFault(name);
    }

    /** Runs other solvers side by side on this solver's threads, until they have all returned. */
    void callIn(List<Solver> solvers) {
        Team called = new Team(board, solvers, threads(), false);
        called.start();
        called.await();
    }

    @Override
    public Seminar seminar() {
        return board.job.seminar;
    }

    @Override
    public IndexedSeminar indexed() {
        return shared(IndexedSeminar.class, () -> IndexedSeminar.of(seminar()));
    }

    @Override
    public Terms terms() {
        return board.job.terms;
    }

    @Override
    public long seed() {
        return board.job.seed;
    }

    @Override
    public int threads() {
        return team.threadsFor(position);
    }

    @Override
    public boolean hasCompany() {
        return team.hasSeveralAtWork();
    }

    @Override
    public String option(String option) {
        return board.job.options.getOrDefault(
                option, Engine.declared(solver, option).defaultValue());
    }

    @Override
    public boolean shouldStop() {
        team.tick(this);
        return !isWanted();
    }

    @Override
    public Duration timeLeft() {
        return board.job.deadline.left();
    }

    @Override
    public Optional<Schedule> best() {
        return board.best();
    }

    @Override
    public OptionalLong bestCost() {
        return board.cost();
    }

    @Override
    public OptionalLong bound() {
        return board.bound();
    }

    @Override
    public void offer(Schedule schedule) {
        board.offer(name, schedule);
    }

    @Override
    public void offerBound(long units) {
        board.offerBound(name, units);
    }

    @Override
    public void claimInfeasible() {
        board.claimInfeasible(name, seminar().ids(Axis.LECTURE));
    }

    @Override
    public void claimInfeasible(Collection<String> lectures) {
        if (lectures.isEmpty()) {
            throw new IllegalArgumentException("A conflict has at least one lecture.");
        }
        lectures.forEach(seminar()::lecture);
        board.claimInfeasible(name, List.copyOf(new LinkedHashSet<>(lectures)));
    }

    @Override
    public <T> T shared(Class<T> type, Supplier<T> maker) {
        return board.shelf.get(type, maker);
    }
}
