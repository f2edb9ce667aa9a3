package org.lectern;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Schedule;

/**
 * What a solve found: {@link Optimal}, {@link Feasible}, {@link Infeasible} or {@link Unknown}. Why it ended is apart
 * from that: see {@link #stop()}.
 */
public abstract sealed class Result {
    /** The kind of a result, for a {@code switch}. */
    public enum Status {
        /** The schedule is proved best. */
        OPTIMAL,
        /** There is a schedule, and perhaps a better one. */
        FEASIBLE,
        /** It is proved that not every lecture can be placed. */
        INFEASIBLE,
        /** The solve stopped with no schedule and no proof. */
        UNKNOWN;

        /** Returns the word that files and messages use. */
        public String word() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Status status;
    private final String solver;
    private final Duration elapsed;
    private final Stop stop;
    private final List<Fault> faults;
    private final @Nullable Schedule schedule;
    private final @Nullable BigDecimal cost;
    private final @Nullable BigDecimal bound;
    private final List<String> unplaced;
    private final boolean mostPlaced;
    private final @Nullable List<Move> moves;
    private final boolean fewestMoves;

    private Result(Status status, Builder builder) {
        this.status = status;
        solver = builder.solver;
        elapsed = builder.elapsed;
        stop = builder.stop;
        faults = builder.faults;
        schedule = builder.schedule;
        cost = builder.cost;
        bound = status == Status.OPTIMAL ? builder.cost : builder.bound;
        unplaced = builder.unplaced;
        mostPlaced = builder.mostPlaced;
        moves = builder.moves;
        fewestMoves = builder.fewestMoves;
    }

    /** Starts a result that does not come from a solve, such as a stored one. Nothing checks what it claims. */
    public static Builder builder(String solver) {
        return new Builder(solver);
    }

    /** Returns the kind of this result. */
    public final Status status() {
        return status;
    }

    /** Returns the name of the solver that gave the proof, or else the best schedule. */
    public final String solver() {
        return solver;
    }

    /** Returns the solve time, with all preprocessing. */
    public final Duration elapsed() {
        return elapsed;
    }

    /** Returns why the solve ended. */
    public final Stop stop() {
        return stop;
    }

    /** Returns what solvers did wrong. Nothing else in this result rests on it. */
    public final List<Fault> faults() {
        return faults;
    }

    /** Returns the checked schedule. An infeasible result has one only where partial placing was asked for. */
    public final Optional<Schedule> schedule() {
        return Optional.ofNullable(schedule);
    }

    /** Returns the schedule's exact cost, without the price of any moves. */
    public final Optional<BigDecimal> cost() {
        return Optional.ofNullable(cost);
    }

    /** Returns a cost that no schedule is below, among those that leave out and move no more lectures than this one. */
    public final Optional<BigDecimal> bound() {
        return Optional.ofNullable(bound);
    }

    /** Returns the cost less the bound, over the larger of the two without its sign: 0.02 is 2%. */
    public final OptionalDouble gap() {
        return Gap.between(cost(), bound());
    }

    /** Returns the ids of the lectures that a partial schedule leaves out. */
    public final List<String> unplaced() {
        return unplaced;
    }

    /** Returns whether it is proved that no schedule places more lectures. */
    public final boolean placesMost() {
        return schedule != null && (unplaced.isEmpty() || mostPlaced);
    }

    /** Returns the moves of a re-plan, or nothing when this is not one. */
    public final Optional<List<Move>> moves() {
        return Optional.ofNullable(moves);
    }

    /** Returns whether it is proved that no schedule with as many lectures moves fewer. */
    public final boolean movesFewest() {
        return fewestMoves;
    }

    @Override
    public final String toString() {
        return status.word() + (cost == null ? "" : ", cost " + cost.toPlainString())
                + (bound == null ? "" : ", bound " + bound.toPlainString()) + ", by " + solver;
    }

    /** A schedule that is proved best. */
    public static final class Optimal extends Result {
        private Optimal(Builder builder) {
            super(Status.OPTIMAL, builder);
        }
    }

    /** A schedule that is not proved best. */
    public static final class Feasible extends Result {
        private Feasible(Builder builder) {
            super(Status.FEASIBLE, builder);
        }
    }

    /** A proof that not every lecture can be placed. */
    public static final class Infeasible extends Result {
        private final Conflict conflict;

        private Infeasible(Builder builder, Conflict conflict) {
            super(Status.INFEASIBLE, builder);
            this.conflict = conflict;
        }

        /** Returns the reason. */
        public Conflict conflict() {
            return conflict;
        }
    }

    /** Neither a whole schedule nor a proof that there is none. */
    public static final class Unknown extends Result {
        private Unknown(Builder builder) {
            super(Status.UNKNOWN, builder);
        }
    }

    /** Gathers the facts of a result, and ends with the method that names its kind. */
    public static final class Builder {
        private final String solver;
        private Duration elapsed = Duration.ZERO;
        private Stop stop = Stop.FINISHED;
        private List<Fault> faults = List.of();
        private @Nullable Schedule schedule;
        private @Nullable BigDecimal cost;
        private @Nullable BigDecimal bound;
        private List<String> unplaced = List.of();
        private boolean mostPlaced;
        private @Nullable List<Move> moves;
        private boolean fewestMoves;

        private Builder(String solver) {
            this.solver = solver;
        }

        /** Sets how long the solve took, and why it ended. */
        public Builder ended(Duration elapsed, Stop stop) {
            this.elapsed = elapsed;
            this.stop = stop;
            return this;
        }

        /** Sets what solvers did wrong. */
        public Builder faults(List<Fault> faults) {
            this.faults = List.copyOf(faults);
            return this;
        }

        /** Sets the schedule and its cost. */
        public Builder schedule(Schedule schedule, BigDecimal cost) {
            this.schedule = schedule;
            this.cost = cost;
            return this;
        }

        /** Sets the bound. That of an optimal result is its cost. */
        public Builder bound(BigDecimal bound) {
            this.bound = bound;
            return this;
        }

        /** Sets the lectures left out, and whether it is proved that no schedule leaves out fewer. */
        public Builder unplaced(List<String> lectures, boolean provedFewest) {
            unplaced = List.copyOf(lectures);
            mostPlaced = provedFewest;
            return this;
        }

        /** Sets the moves of a re-plan, and whether it is proved that no schedule moves fewer. */
        public Builder moves(List<Move> moves, boolean provedFewest) {
            this.moves = List.copyOf(moves);
            fewestMoves = provedFewest;
            return this;
        }

        /** Returns the result that the schedule is best. */
        public Optimal optimal() {
            requireSchedule();
            return new Optimal(this);
        }

        /** Returns the result that the schedule is valid. */
        public Feasible feasible() {
            requireSchedule();
            return new Feasible(this);
        }

        /** Returns the result that not every lecture can be placed. */
        public Infeasible infeasible(Conflict conflict) {
            return new Infeasible(this, conflict);
        }

        /** Returns the result that nothing is known. */
        public Unknown unknown() {
            return new Unknown(this);
        }

        private void requireSchedule() {
            if (schedule == null) {
                throw new IllegalStateException("An optimal or feasible result needs a schedule.");
            }
        }
    }
}
