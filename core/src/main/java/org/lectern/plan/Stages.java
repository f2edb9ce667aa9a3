package org.lectern.plan;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lectern.Move;
import org.lectern.Progress.Goal;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.model.Amounts;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.SubSeminar;
import org.lectern.repair.WarmStart;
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
    private static final double SHARE_TO_REPLAN_LOCALLY = 0.5;

    private final PlanSettings settings;
    private final LectureDomains domains;
    private final Seminar seminar;
    private final SolverRuns runs;
    private final BestSoFar soFar;
    private final @Nullable String required;

    /** A partial schedule never leaves out the required lecture. */
    Stages(PlanSettings settings, LectureDomains domains, SolverRuns runs, BestSoFar soFar, @Nullable String required) {
        this.settings = settings;
        this.domains = domains;
        this.runs = runs;
        this.soFar = soFar;
        this.required = required;
        seminar = domains.indexed.seminar();
    }

    /** Starts from what holds of a schedule, where that can be filled up or may stay partial. */
    void draft(Schedule from, boolean partial, Deadline deadline) {
        WarmStart carried = new WarmStart(domains, from);
        Schedule filled = carried.fill(
                soFar.least(Goal.UNPLACED),
                deadline,
                runs.countsWork() ? 1 : partial ? SHARE_TO_IMPROVE : SHARE_TO_COMPLETE,
                settings.seed);
        if (partial && required != null) {
            filled = carried.including(required, filled, deadline);
        }
        if ((partial || filled.placements().size() == seminar.lectures().size())
                && (!domains.hasDemands() || domains.keepsRules(filled))) {
            soFar.keep(filled);
        }
    }

    /** Returns the outcome, where a solver had to run. */
    Optional<Outcome> placeMost(Deadline deadline) {
        if (soFar.unplaced() <= soFar.least(Goal.UNPLACED) || runs.isAtFault()) {
            return Optional.empty();
        }
        return Optional.of(
                run(Goal.UNPLACED, Objective.of(SubSeminar.withoutCosts(seminar), soFar.unplaced(), 1), deadline));
    }

    /** Minimises the moves and the cost. Returns the outcome that claims that there is no schedule, if one does. */
    Optional<Outcome> finish(Deadline deadline) {
        Schedule previous = settings.previous;
        if (previous == null) {
            return costLeast(ofSeminar(), deadline);
        }
        WarmStart carried = new WarmStart(domains, previous);
        soFar.counted(Goal.MOVES, carried.leastChanged() - mostOut());
        BigDecimal price = settings.moveCost;
        if (price != null && !SubSeminar.isFreeOfCosts(seminar)) {
            soFar.tradeMoves();
            return costLeast(ofSeminar().pricingMoves(previous, price, runs.handles(Feature.REPLAN)), deadline);
        }
        Deadline forMoves = SubSeminar.isFreeOfCosts(seminar) ? deadline : deadline.share(SHARE_TO_MOVE_FEWEST);
        if (runs.handles(Feature.REPLAN) && runs.handles(Feature.PINS) && (required == null || mostOut() == 0)) {
            new LocalReplan(domains, previous, runs, soFar, mostOut())
                    .run(carried.staying(), runs.countsWork() ? forMoves : forMoves.share(SHARE_TO_REPLAN_LOCALLY));
        }
        Optional<Outcome> claim = moveFewest(previous, forMoves);
        if (claim.isEmpty() && soFar.best() == null && !deadline.isOver()) {
            claim = moveFewest(previous, deadline);
        }
        if (soFar.best() != null) {
            keepMoves(previous, carried, deadline);
        }
        return claim;
    }

    private Optional<Outcome> moveFewest(Schedule previous, Deadline deadline) {
        if (runs.isAtFault() || (soFar.best() != null && soFar.moves() <= soFar.least(Goal.MOVES))) {
            return Optional.empty();
        }
        Objective moves = Objective.of(SubSeminar.withoutCosts(seminar), mostOut(), 0)
                .pricingMoves(previous, BigDecimal.ONE, runs.handles(Feature.REPLAN));
        return claimIn(run(Goal.MOVES, moves, deadline));
    }

    /** Where only displaced lectures move, all the others are in effect pinned, and saying so leaves little to search. */
    private void keepMoves(Schedule previous, WarmStart carried, Deadline deadline) {
        int moves = soFar.moves();
        boolean restStay = mostOut() == 0 && moves == carried.displaced();
        if (SubSeminar.isFreeOfCosts(seminar)
                || (restStay && carried.staying().size() == seminar.lectures().size())) {
            soFar.proved(Goal.COST, soFar.cost(), "");
        } else if (restStay && runs.handles(Feature.PINS) && runs.handles(Feature.REPLAN)) {
            costLeast(Objective.of(SubSeminar.pinning(seminar, Schedule.of(carried.staying())), 0, 0), deadline);
        } else {
            costLeast(ofSeminar().limitingMoves(previous, moves, runs.handles(Feature.REPLAN)), deadline);
        }
    }

    private Optional<Outcome> costLeast(Objective objective, Deadline deadline) {
        if (soFar.best() != null && SubSeminar.isFreeOfCosts(seminar)) {
            soFar.counted(Goal.COST, 0);
            return Optional.empty();
        }
        return runs.isAtFault() ? Optional.empty() : claimIn(run(Goal.COST, objective, deadline));
    }

    /** Among schedules that cost no more, looks for one that differs least from another, by a price too small to add up. */
    void settleNear(Schedule other, Deadline deadline) {
        Schedule best = soFar.best();
        int decimals =
                seminar.decimals() + Integer.toString(seminar.lectures().size()).length();
        if (best == null
                || Move.between(other, best).size() <= 1
                || decimals > Amounts.MAX_DECIMALS
                || seminar.maxTotalUnits() > Integer.MAX_VALUE
                || !runs.handles(Feature.REPLAN)
                || runs.isAtFault()) {
            return;
        }
        Objective near = insisting(ofSeminar().pricingMoves(other, BigDecimal.ONE.movePointLeft(decimals), true));
        runs.aside(near, best, OptionalLong.empty(), deadline, Long.MAX_VALUE)
                .schedule()
                .ifPresent(soFar::keep);
    }

    private int mostOut() {
        return soFar.best() == null ? 0 : soFar.unplaced();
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
                goal == Goal.COST ? OptionalLong.empty() : OptionalLong.of(objective.units(soFar.least(goal)));
        Outcome outcome = runs.run(goal, objective, soFar.best(), known, deadline);
        soFar.ended(goal, outcome.solver(), outcome.stop());
        if (outcome.schedule().isPresent()
                && objective.seminar().equals(seminar)
                && objective.moveCost().signum() == 0) {
            soFar.keep(outcome.schedule().get(), objective.amount(outcome.cost().orElseThrow()));
        } else if (outcome.schedule().isPresent()) {
            soFar.keep(outcome.schedule().get());
        }
        if (outcome.bound().isPresent()
                && (soFar.best() != null || objective.moveCost().signum() == 0)) {
            // A schedule with no more moves than this one pays no more for them, so the rest of the bound is its cost.
            BigDecimal moves = BigDecimal.valueOf(goal == Goal.COST ? soFar.moves() : 0);
            BigDecimal bound = objective
                    .amount(outcome.bound().getAsLong())
                    .subtract(objective.moveCost().multiply(moves));
            soFar.proved(
                    goal, Objective.tidy(goal == Goal.COST ? bound : bound.max(BigDecimal.ZERO)), outcome.prover());
        }
        return outcome;
    }
}
