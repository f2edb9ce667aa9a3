package org.lectern;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.Progress.Goal;
import org.lectern.engine.Auto;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.explain.Excerpt;
import org.lectern.explain.Explainer;
import org.lectern.explain.Leeway;
import org.lectern.explain.Obstacles;
import org.lectern.explain.Scout;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;
import org.lectern.text.Words;

/** Answers a request: looks for obstacles, runs the stages, has any conflict explained, and shares out the time. */
final class Planner {
    private static final double SHARE_TO_PLACE_ALL = 0.8;
    private static final double SHARE_TO_PLACE_MOST = 0.5;
    private static final double SHARE_TO_DECIDE = 0.25;
    private static final double SHARE_TO_EXPLAIN = 0.3;
    private static final Duration LEAST_TO_SETTLE = Duration.ofSeconds(1);

    private final Request request;
    private final Seminar seminar;
    private final Deadline deadline;
    private final Leeway leeway;
    private final Runner runner;
    private final Standing standing;
    private final Stages stages;
    private final boolean partial;
    private @Nullable Conflict conflict;
    private String claimant = "";

    /** Where a lecture is required and can be placed on its own, no partial schedule leaves it out. */
    Planner(Request request, Seminar seminar, Duration limit, @Nullable String required) {
        this.request = request;
        this.seminar = seminar;
        Solvers solvers = request.solvers != null ? request.solvers : Solvers.installed();
        deadline = Deadline.after(limit, request.cancellation);
        leeway = new Leeway(seminar);
        runner = new Runner(request, solvers, leeway);
        standing = new Standing(seminar, request, runner);
        stages = new Stages(request, leeway, runner, standing, required);
        partial = request.partial && (required == null || !leeway.isMisfit(seminar.indexOf(Axis.LECTURE, required)));
    }

    /** Solves from the given schedule, if any, and stays near it unless the request has its own earlier one to keep to. */
    Result plan(@Nullable Schedule near) {
        Obstacles obstacles = Obstacles.in(leeway);
        Schedule from = near != null ? near : request.previous;
        if (from == null && isPackingPuzzle()) {
            from = Schedule.of(List.of());
        }
        if (partial || from != null || !obstacles.isEmpty()) {
            runner.requireApplies();
        }
        if (!obstacles.isEmpty()) {
            standing.counted(Goal.UNPLACED, obstacles.leastOut());
            conflict = obstacles.unshrunk();
        }
        if (partial) {
            placeMost(from, obstacles);
        } else if (obstacles.isEmpty()) {
            placeAll(from, deadline);
        } else {
            shrink(obstacles);
        }
        if (near != null && request.previous == null && !deadline.isOver()) {
            stages.settleNear(near, atMost(deadline.elapsed().plus(LEAST_TO_SETTLE)));
        }
        return standing.result(runner.believes(claimant) ? conflict : null, deadline);
    }

    /** Any schedule of a seminar without costs is best, and a fine grid slows first fit far less than it does a solver. */
    private boolean isPackingPuzzle() {
        return runner.solverName().equals(Auto.NAME)
                && Excerpt.isFreeOfCosts(seminar)
                && Feature.usedBy(seminar).contains(Feature.LENGTHS);
    }

    private void placeAll(@Nullable Schedule from, Deadline until) {
        if (from != null) {
            stages.draft(from, false, until);
        }
        Optional<Outcome> claim = stages.finish(until);
        if (claim.isPresent()) {
            explain(claim.get().solver(), claim.get().conflict().orElseThrow());
        }
    }

    private void placeMost(@Nullable Schedule from, Obstacles obstacles) {
        if (!runner.handles(Feature.PARTIAL) && !findsNoWholeSchedule(from)) {
            return;
        }
        stages.draft(from == null ? Schedule.of(List.of()) : from, true, deadline);
        if (!obstacles.isEmpty()) {
            shrink(obstacles);
        } else if (conflict == null && standing.unplaced() > 0) {
            scout(deadline.share(SHARE_TO_DECIDE));
        }
        boolean last = conflict != null && request.previous == null && Excerpt.isFreeOfCosts(seminar);
        Optional<Outcome> outcome = stages.placeMost(last ? deadline : deadline.share(SHARE_TO_PLACE_MOST));
        if (conflict == null && outcome.isPresent() && standing.least(Goal.UNPLACED) > 0) {
            explain(runner.voucher(outcome.get()), seminar.ids(Axis.LECTURE));
        }
        stages.finish(deadline);
    }

    /** Lets a solver that cannot leave lectures out try to place them all. Where it fails, {@code auto} takes over. */
    private boolean findsNoWholeSchedule(@Nullable Schedule from) {
        if (conflict == null) {
            placeAll(from, deadline.share(SHARE_TO_PLACE_ALL));
        }
        if (standing.best() != null) {
            return false;
        }
        if (runner.turnToAuto(Feature.PARTIAL)) {
            standing.forget(Goal.MOVES, Goal.COST);
            return true;
        }
        if (conflict != null) {
            throw new RequestException("Not every lecture fits, and solver " + runner.solverName()
                    + " cannot leave lectures out. Install lectern-exact and lectern-heuristic, or solve without"
                    + " partial placing. " + conflict.message());
        }
        return false;
    }

    /** The draft has failed to place all lectures, so the scout goes ahead of the solvers. */
    private void scout(Deadline until) {
        Scout.Report report = Scout.explore(leeway, runner, until, request.seed);
        report.schedule().ifPresent(standing::keep);
        if (report.conflict().isPresent()) {
            explain(Auto.NAME, report.conflict().get());
        } else if (report.schedule().isEmpty()) {
            decide(until);
        }
    }

    /** Asks the built-in solvers whether all lectures fit. */
    private void decide(Deadline until) {
        Outcome outcome;
        try {
            outcome = runner.decide(Excerpt.withoutCosts(seminar), until);
        } catch (RequestException noneApplies) {
            return;
        }
        outcome.schedule().ifPresent(standing::keep);
        if (outcome.conflict().isPresent() && runner.believes(outcome.solver())) {
            explain(outcome.solver(), outcome.conflict().get());
        }
    }

    private void shrink(Obstacles obstacles) {
        if (request.explain) {
            conflict = explainer().explain(obstacles);
        }
    }

    private void explain(String solver, List<String> blamed) {
        Explainer.Finding finding = request.explain
                ? explainer().explain(blamed, Runner.isBuiltIn(solver))
                : new Explainer.Finding(Optional.of(Explainer.unshrunk(blamed)), Optional.empty());
        if (finding.conflict().isPresent()) {
            conflict = finding.conflict().get();
            claimant = solver;
            standing.proved(Goal.UNPLACED, BigDecimal.ONE, solver);
            return;
        }
        Schedule evidence = finding.counterexample().orElseThrow();
        runner.blame(
                solver,
                Fault.Kind.FALSE_INFEASIBILITY,
                "claimed that " + Words.count(evidence.placements().size(), "lecture")
                        + " cannot all be placed, but a valid schedule of them exists.");
        if (evidence.placements().size() == seminar.lectures().size()) {
            standing.keep(evidence);
        } else if (!Runner.isBuiltIn(solver)) {
            decide(deadline.share(SHARE_TO_PLACE_MOST));
        }
    }

    private Explainer explainer() {
        return new Explainer(leeway, runner, partial ? deadline.share(SHARE_TO_EXPLAIN) : deadline, request.seed);
    }

    private Deadline atMost(Duration limit) {
        return deadline.share(Math.min(
                1, (double) limit.toNanos() / Math.max(1, deadline.left().toNanos())));
    }
}
