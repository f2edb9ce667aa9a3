package org.lectern;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lectern.Progress.Goal;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.explain.Carryover;
import org.lectern.explain.Excerpt;
import org.lectern.explain.Leeway;
import org.lectern.model.Amounts;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;

/**
 * Minimises the goals one after another: lectures left out, moves, cost. Each stage starts from the schedule of the last
 * and may not undo its count, which keeps huge weights away from the solvers' prices. A stage whose count already meets
 * its bound needs no solver.
 */
final class Stages {
    private static final double SHARE_TO_IMPROVE = 0.15;
    private static final double SHARE_TO_COMPLETE = 0.4;
    private static final double SHARE_TO_MOVE_FEWEST = 0.6;

    private final Request request;
    private final Leeway leeway;
    private final Seminar seminar;
    private final Runner runner;
    private final Standing standing;
    private final @Nullable String required;

    /** A partial schedule never leaves out the required lecture. */
    Stages(Request request, Leeway leeway, Runner runner, Standing standing, @Nullable String required) {
        this.request = request;
        this.leeway = leeway;
        this.runner = runner;
        this.standing = standing;
        this.required = required;
        seminar = leeway.indexed().seminar();
    }

    /** Starts from what holds of a schedule, where that can be filled up or may stay partial. */
    void draft(Schedule from, boolean partial, Deadline deadline) {
        Carryover carried = new Carryover(leeway, from);
        Schedule filled = carried.fill(
                standing.least(Goal.UNPLACED), deadline, partial ? SHARE_TO_IMPROVE : SHARE_TO_COMPLETE, request.seed);
        if (partial) {
            standing.keep(required == null ? filled : carried.including(required, filled, deadline));
        } else if (filled.placements().size() == seminar.lectures().size()) {
            standing.keep(filled);
        }
    }

    /** Returns the outcome, where a solver had to run. */
    Optional<Outcome> placeMost(Deadline deadline) {
        if (standing.unplaced() <= standing.least(Goal.UNPLACED) || runner.isAtFault()) {
            return Optional.empty();
        }
        return Optional.of(
                run(Goal.UNPLACED, Objective.of(Excerpt.withoutCosts(seminar), standing.unplaced(), 1), deadline));
    }

    /** Minimises the moves and the cost. Returns the outcome that claims that there is no schedule, if one does. */
    Optional<Outcome> finish(Deadline deadline) {
        Schedule previous = request.previous;
        if (previous == null) {
            return costLeast(ofSeminar(), deadline);
        }
        Carryover carried = new Carryover(leeway, previous);
        standing.counted(Goal.MOVES, carried.leastChanged() - mostOut());
        BigDecimal price = request.moveCost;
        if (price != null && !Excerpt.isFreeOfCosts(seminar)) {
            standing.tradeMoves();
            return costLeast(ofSeminar().pricingMoves(previous, price, runner.handles(Feature.REPLAN)), deadline);
        }
        Optional<Outcome> claim =
                moveFewest(previous, Excerpt.isFreeOfCosts(seminar) ? deadline : deadline.share(SHARE_TO_MOVE_FEWEST));
        if (claim.isEmpty() && standing.best() == null && !deadline.isOver()) {
            claim = moveFewest(previous, deadline);
        }
        if (standing.best() != null) {
            keepMoves(previous, carried, deadline);
        }
        return claim;
    }

    private Optional<Outcome> moveFewest(Schedule previous, Deadline deadline) {
        if (runner.isAtFault() || (standing.best() != null && standing.moves().size() <= standing.least(Goal.MOVES))) {
            return Optional.empty();
        }
        Objective moves = Objective.of(Excerpt.withoutCosts(seminar), mostOut(), 0)
                .pricingMoves(previous, BigDecimal.ONE, runner.handles(Feature.REPLAN));
        return claimIn(run(Goal.MOVES, moves, deadline));
    }

    /** Where only displaced lectures move, all the others are in effect pinned, and saying so leaves little to search. */
    private void keepMoves(Schedule previous, Carryover carried, Deadline deadline) {
        int moves = standing.moves().size();
        boolean restStay = mostOut() == 0 && moves == carried.displaced();
        if (Excerpt.isFreeOfCosts(seminar)
                || (restStay && carried.standing().size() == seminar.lectures().size())) {
            standing.proved(Goal.COST, standing.cost(), "");
        } else if (restStay && runner.handles(Feature.PINS) && runner.handles(Feature.REPLAN)) {
            Schedule staying = Schedule.of(carried.standing());
            Seminar pinned = seminar.toBuilder()
                    .changeLectures(one ->
                            staying.placement(one.id()).map(at -> pin(one, at)).orElse(one))
                    .build();
            costLeast(Objective.of(pinned, 0, 0), deadline);
        } else {
            costLeast(ofSeminar().limitingMoves(previous, moves, runner.handles(Feature.REPLAN)), deadline);
        }
    }

    private static Lecture pin(Lecture lecture, Placement at) {
        return lecture.toBuilder()
                .pinLecturer(at.lecturer())
                .pinRoom(at.room())
                .pinSlot(at.slot())
                .build();
    }

    private Optional<Outcome> costLeast(Objective objective, Deadline deadline) {
        if (standing.best() != null && Excerpt.isFreeOfCosts(seminar)) {
            standing.counted(Goal.COST, 0);
            return Optional.empty();
        }
        return runner.isAtFault() ? Optional.empty() : claimIn(run(Goal.COST, objective, deadline));
    }

    /** Among schedules that cost no more, looks for one that differs least from another, by a price too small to add up. */
    void settleNear(Schedule other, Deadline deadline) {
        Schedule best = standing.best();
        int decimals =
                seminar.decimals() + Integer.toString(seminar.lectures().size()).length();
        if (best == null
                || Move.between(other, best).size() <= 1
                || decimals > Amounts.MAX_DECIMALS
                || seminar.maxTotalUnits() > Integer.MAX_VALUE
                || !runner.handles(Feature.REPLAN)
                || runner.isAtFault()) {
            return;
        }
        Objective near = insisting(ofSeminar().pricingMoves(other, BigDecimal.ONE.movePointLeft(decimals), true));
        runner.polish(near, best, deadline).ifPresent(standing::keep);
    }

    private int mostOut() {
        return standing.best() == null ? 0 : standing.unplaced();
    }

    private Objective ofSeminar() {
        return Objective.of(seminar, mostOut(), 0);
    }

    private Objective insisting(Objective objective) {
        return required != null && objective.terms().maxUnplaced() > 0 ? objective.insistingOn(required) : objective;
    }

    private static Optional<Outcome> claimIn(Outcome outcome) {
        return outcome.conflict().isPresent() ? Optional.of(outcome) : Optional.empty();
    }

    private Outcome run(Goal goal, Objective asked, Deadline deadline) {
        Objective objective = insisting(asked);
        OptionalLong known =
                goal == Goal.COST ? OptionalLong.empty() : OptionalLong.of(objective.units(standing.least(goal)));
        Outcome outcome = runner.run(goal, objective, standing.best(), known, deadline);
        standing.ended(goal, outcome.solver(), outcome.stop());
        if (outcome.schedule().isPresent()
                && objective.seminar().equals(seminar)
                && objective.moveCost().signum() == 0) {
            standing.keep(
                    outcome.schedule().get(), objective.amount(outcome.cost().orElseThrow()));
        } else if (outcome.schedule().isPresent()) {
            standing.keep(outcome.schedule().get());
        }
        if (outcome.bound().isPresent()
                && (standing.best() != null || objective.moveCost().signum() == 0)) {
            // A schedule with no more moves than this one pays no more for them, so the rest of the bound is its cost.
            BigDecimal moves =
                    BigDecimal.valueOf(goal == Goal.COST ? standing.moves().size() : 0);
            BigDecimal bound = objective
                    .amount(outcome.bound().getAsLong())
                    .subtract(objective.moveCost().multiply(moves));
            standing.proved(
                    goal,
                    Objective.tidy(goal == Goal.COST ? bound : bound.max(BigDecimal.ZERO)),
                    runner.voucher(outcome));
        }
        return outcome;
    }
}
