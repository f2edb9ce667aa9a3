package org.lectern.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.Conflict;
import org.lectern.Fault;
import org.lectern.Move;
import org.lectern.Progress.Goal;
import org.lectern.Result;
import org.lectern.Stop;
import org.lectern.check.Checker;
import org.lectern.check.Verdict;
import org.lectern.check.Violation;
import org.lectern.engine.Deadline;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** The best schedule of a request so far, and the bounds on its three goals. It makes the result. */
final class BestSoFar {
    /** A bound, and the solver on whose word it rests: none where it was counted. */
    private record ClaimedBound(Goal goal, BigDecimal bound, String solver) {}

    private final Seminar seminar;
    private final PlanSettings settings;
    private final SolverRuns runs;
    private final List<ClaimedBound> claims = new ArrayList<>();
    private final Map<Goal, Stop> stops = new EnumMap<>(Goal.class);
    private @Nullable Schedule best;
    private BigDecimal cost = BigDecimal.ZERO;
    private @Nullable String solver;
    private boolean movesTraded;

    BestSoFar(Seminar seminar, PlanSettings settings, SolverRuns runs) {
        this.seminar = seminar;
        this.settings = settings;
        this.runs = runs;
    }

    @Nullable
    Schedule best() {
        return best;
    }

    BigDecimal cost() {
        return cost;
    }

    /** Takes a schedule that the engine has checked against this very seminar. */
    void keep(Schedule schedule, BigDecimal checkedCost) {
        best = schedule;
        cost = checkedCost;
    }

    /** Checks and takes a schedule, which may leave lectures out. */
    void keep(Schedule schedule) {
        Verdict verdict = Checker.check(seminar, schedule);
        for (Violation broken : verdict.violations()) {
            if (broken.kind() != Violation.Kind.NOT_PLACED) {
                throw new IllegalStateException("A stage's schedule breaks a rule: " + broken.message());
            }
        }
        keep(schedule, verdict.cost());
    }

    void discard() {
        best = null;
    }

    void ended(Goal goal, String by, Stop stop) {
        solver = by;
        stops.put(goal, stop);
    }

    /** Notes that the cost stage prices the moves, so that its proof is the whole proof. */
    void tradeMoves() {
        movesTraded = true;
    }

    void counted(Goal goal, int bound) {
        claims.add(new ClaimedBound(goal, BigDecimal.valueOf(bound), ""));
    }

    void proved(Goal goal, BigDecimal bound, String by) {
        claims.add(new ClaimedBound(goal, bound, by));
    }

    /** Drops bounds that were proved for whole schedules, when partial ones become allowed. */
    void forget(Goal... goals) {
        claims.removeIf(claim -> List.of(goals).contains(claim.goal()));
        stops.clear();
    }

    int unplaced() {
        return seminar.lectures().size() - (best == null ? 0 : best.placements().size());
    }

    int moves() {
        Schedule previous = settings.previous;
        return best == null || previous == null
                ? 0
                : Move.between(previous, best).size();
    }

    /** Returns the bound on a count. */
    int least(Goal goal) {
        return bound(goal).orElse(BigDecimal.ZERO).max(BigDecimal.ZERO).intValueExact();
    }

    /** Blames each solver whose bound on a count the best schedule refutes, as a later stage's schedule may. */
    private void review() {
        for (ClaimedBound claim : claims) {
            int count = claim.goal() == Goal.UNPLACED ? unplaced() : moves();
            if (claim.goal() != Goal.COST
                    && claim.bound().intValueExact() > count
                    && !claim.solver().isEmpty()) {
                runs.blame(
                        claim.solver(),
                        Fault.Kind.FALSE_BOUND,
                        "claimed that at least " + claim.bound() + " lectures must be "
                                + (claim.goal() == Goal.UNPLACED ? "left out" : "moved")
                                + ", but a valid schedule has " + count + ".");
            }
        }
    }

    private Optional<BigDecimal> bound(Goal goal) {
        BigDecimal highest = null;
        for (ClaimedBound claim : claims) {
            if (claim.goal() == goal && runs.believes(claim.solver())) {
                highest = highest == null ? claim.bound() : highest.max(claim.bound());
            }
        }
        return Optional.ofNullable(highest);
    }

    Result result(@Nullable Conflict conflict, Deadline deadline) {
        if (best != null) {
            review();
        }
        Optional<BigDecimal> bound = bound(Goal.COST);
        boolean most = unplaced() <= least(Goal.UNPLACED);
        boolean fewest = moves() <= least(Goal.MOVES);
        boolean proved = best == null
                ? conflict != null
                : most
                        && (fewest || movesTraded)
                        && bound.isPresent()
                        && bound.get().compareTo(cost) >= 0;
        Result.Builder result = Result.builder(solver == null ? runs.solverName() : solver)
                .faults(runs.faults())
                .ended(deadline.elapsed(), proved ? Stop.PROVED : whyUnproved(deadline));
        bound.ifPresent(result::bound);
        Schedule schedule = best;
        if (schedule != null) {
            result.schedule(schedule, cost);
            if (settings.previous != null) {
                result.moves(Move.between(settings.previous, schedule), fewest);
            }
            if (unplaced() == 0) {
                return proved ? result.optimal() : result.feasible();
            }
            result.unplaced(
                    seminar.ids(Axis.LECTURE).stream()
                            .filter(lecture -> schedule.placement(lecture).isEmpty())
                            .toList(),
                    most);
        }
        return conflict == null ? result.unknown() : result.infeasible(conflict);
    }

    /** Returns what stopped the first stage that was not proved, unless the user did. */
    private Stop whyUnproved(Deadline deadline) {
        if (deadline.isCancelled() || stops.containsValue(Stop.CANCELLED)) {
            return Stop.CANCELLED;
        }
        for (Stop stop : stops.values()) {
            if (stop != Stop.PROVED) {
                return stop;
            }
        }
        return runs.faults().isEmpty() ? Stop.TIME_LIMIT : Stop.FAULT;
    }
}
