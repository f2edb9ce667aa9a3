package org.lectern.plan;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.Conflict;
import org.lectern.Fault;
import org.lectern.Progress.Goal;
import org.lectern.RequestException;
import org.lectern.Result;
import org.lectern.Solvers;
import org.lectern.engine.Auto;
import org.lectern.engine.Deadline;
import org.lectern.engine.Engine;
import org.lectern.engine.Outcome;
import org.lectern.explain.ConflictSearch;
import org.lectern.explain.Explainer;
import org.lectern.explain.counting.Obstacles;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.SubSeminar;
import org.lectern.solver.Feature;
import org.lectern.solver.Terms;
import org.lectern.text.Words;

/** Answers a request: looks for obstacles, runs the stages, has any conflict explained, and shares out the time. */
public final class Planner {
    private static final double SHARE_TO_PLACE_ALL = 0.8;
    private static final double SHARE_TO_PLACE_MOST = 0.5;
    private static final double SHARE_TO_DECIDE = 0.25;
    private static final double SHARE_TO_EXPLAIN = 0.3;
    private static final double SHARE_BEFORE_SETTLING = 0.7;
    private static final Duration LEAST_TO_SETTLE = Duration.ofSeconds(1);

    private final PlanSettings settings;
    private final Seminar seminar;
    private final Deadline deadline;
    private final LectureDomains domains;
    private final SolverRuns runs;
    private final BestSoFar soFar;
    private final Stages stages;
    private final boolean partial;
    private final @Nullable String required;
    private @Nullable Conflict conflict;
    private String claimant = "";

    /** Where a lecture is required and can be placed on its own, no partial schedule leaves it out. */
    public Planner(PlanSettings settings, Seminar seminar, Duration limit, @Nullable String required) {
        this.settings = settings;
        this.seminar = seminar;
        Solvers solvers = settings.solvers != null ? settings.solvers : Solvers.installed();
        deadline = Deadline.after(limit, settings.cancellation::isCancelled);
        this.required = required;
        domains = LectureDomains.of(seminar);
        runs = new SolverRuns(settings, solvers, domains);
        soFar = new BestSoFar(seminar, settings, runs);
        stages = new Stages(settings, domains, runs, soFar, required);
        partial = settings.partial
                && (required == null || !domains.isUnplaceable(seminar.indexOf(Axis.LECTURE, required)));
    }

    /** Solves from the given schedule, if any, and stays near it unless the request has its own earlier one to keep to. */
    public Result plan(@Nullable Schedule near) {
        Obstacles obstacles = Obstacles.in(domains);
        Schedule from = near != null ? near : settings.previous;
        if (from == null && isPackingPuzzle()) {
            from = Schedule.of(List.of());
        }
        if (partial || from != null || !obstacles.isEmpty()) {
            runs.requireApplies();
        }
        if (!obstacles.isEmpty()) {
            soFar.counted(Goal.UNPLACED, obstacles.leastOut());
            conflict = obstacles.unshrunk();
        }
        boolean settles = near != null && settings.previous == null;
        if (partial) {
            placeMost(from, obstacles);
        } else if (obstacles.isEmpty()) {
            placeAll(from, settles ? deadline.share(SHARE_BEFORE_SETTLING) : deadline);
        } else {
            shrink(obstacles);
        }
        if (near != null && settles && !deadline.isOver()) {
            stages.settleNear(near, atMost(deadline.elapsed().plus(LEAST_TO_SETTLE)));
        }
        Schedule best = soFar.best();
        Schedule previous = settings.previous;
        if (best != null && previous != null && !deadline.isCancelled()) {
            soFar.keep(LeastDisruption.of(domains.indexed, previous, best));
        }
        if (best != null
                && previous == null
                && near == null
                && runs.solverName().equals(Auto.NAME)
                && soFar.unplaced() == 0) {
            SmallestRooms.of(seminar, best).ifPresent(soFar::keep);
        }
        return soFar.result(runs.believes(claimant) ? conflict : null, deadline);
    }

    /** Any schedule of a seminar without costs is best, and a fine grid slows first fit far less than it does a solver. */
    private boolean isPackingPuzzle() {
        return runs.solverName().equals(Auto.NAME)
                && SubSeminar.isFreeOfCosts(seminar)
                && !Collections.disjoint(Feature.usedBy(seminar), Set.of(Feature.LENGTHS, Feature.MINUTES));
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
        if (!runs.handles(Feature.PARTIAL) && !findsNoWholeSchedule(from)) {
            return;
        }
        stages.draft(from == null ? Schedule.of(List.of()) : from, true, deadline);
        if (required != null && !isPlaced(required)) {
            return;
        }
        if (!obstacles.isEmpty()) {
            shrink(obstacles);
        } else if (conflict == null && soFar.unplaced() > 0) {
            searchForConflict(deadline.share(SHARE_TO_DECIDE));
        }
        boolean last = conflict != null && settings.previous == null && SubSeminar.isFreeOfCosts(seminar);
        Optional<Outcome> outcome = stages.placeMost(last ? deadline : deadline.share(SHARE_TO_PLACE_MOST));
        if (conflict == null
                && outcome.isPresent()
                && (soFar.least(Goal.UNPLACED) > 0 || outcome.get().conflict().isPresent())) {
            explain(outcome.get().prover(), seminar.ids(Axis.LECTURE));
        }
        stages.finish(deadline);
    }

    /** Where the rules have kept the required lecture out of the draft, looks for any schedule with it, or for the reason. */
    private boolean isPlaced(String lecture) {
        Schedule draft = soFar.best();
        if (draft != null && draft.placement(lecture).isPresent()) {
            return true;
        }
        Explainer.Finding finding = explainer().including(lecture);
        soFar.discard();
        finding.counterexample().ifPresent(soFar::keep);
        conflict = finding.conflict().orElse(conflict);
        if (soFar.best() == null && conflict == null && domains.hasDemands()) {
            decide(deadline.share(SHARE_TO_DECIDE));
        }
        return soFar.best() != null;
    }

    /** Lets a solver that cannot leave lectures out try to place them all. Where it fails, {@code auto} takes over. */
    private boolean findsNoWholeSchedule(@Nullable Schedule from) {
        if (conflict == null) {
            placeAll(from, deadline.share(SHARE_TO_PLACE_ALL));
        }
        if (soFar.best() != null) {
            return false;
        }
        if (runs.turnToAuto(Feature.PARTIAL)) {
            soFar.forget(Goal.MOVES, Goal.COST);
            return true;
        }
        if (conflict != null) {
            throw new RequestException("Not every lecture fits, and solver " + runs.solverName()
                    + " cannot leave lectures out. Install lectern-exact and lectern-heuristic, or solve without"
                    + " partial placing. " + conflict.message());
        }
        return false;
    }

    /** The draft has failed to place all lectures, so the search for a conflict goes ahead of the solvers. */
    private void searchForConflict(Deadline until) {
        ConflictSearch.Discovery report = ConflictSearch.explore(domains, runs, until, settings.seed);
        report.schedule().ifPresent(soFar::keep);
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
            outcome = runs.decide(SubSeminar.withoutCosts(seminar), Terms.PLAIN, until);
        } catch (RequestException noneApplies) {
            return;
        }
        outcome.schedule().ifPresent(soFar::keep);
        if (outcome.conflict().isPresent() && runs.believes(outcome.solver())) {
            explain(outcome.solver(), outcome.conflict().get());
        }
    }

    private void shrink(Obstacles obstacles) {
        if (settings.explain) {
            conflict = explainer().explain(obstacles);
        }
    }

    private void explain(String solver, List<String> blamed) {
        Explainer.Finding finding = settings.explain
                ? explainer().explain(blamed, Engine.isBuiltIn(solver))
                : new Explainer.Finding(Optional.of(Explainer.unshrunk(blamed)), Optional.empty());
        if (finding.conflict().isPresent()) {
            conflict = finding.conflict().get();
            claimant = solver;
            soFar.proved(Goal.UNPLACED, BigDecimal.ONE, solver);
            return;
        }
        Schedule evidence = finding.counterexample().orElseThrow();
        runs.blame(
                solver,
                Fault.Kind.FALSE_INFEASIBILITY,
                "claimed that " + Words.count(evidence.placements().size(), "lecture")
                        + " cannot all be placed, but a valid schedule of them exists.");
        if (evidence.placements().size() == seminar.lectures().size()) {
            soFar.keep(evidence);
        } else if (!Engine.isBuiltIn(solver)) {
            decide(deadline.share(SHARE_TO_PLACE_MOST));
        }
    }

    private Explainer explainer() {
        return new Explainer(domains, runs, partial ? deadline.share(SHARE_TO_EXPLAIN) : deadline, settings.seed);
    }

    private Deadline atMost(Duration limit) {
        return deadline.share(Math.min(
                1, (double) limit.toNanos() / Math.max(1, deadline.left().toNanos())));
    }
}
