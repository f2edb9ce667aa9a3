package org.lectern;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.engine.Auto;
import org.lectern.engine.Deadline;
import org.lectern.engine.Engine;
import org.lectern.engine.Job;
import org.lectern.engine.Outcome;
import org.lectern.explain.Decider;
import org.lectern.explain.Leeway;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;
import org.lectern.solver.Solver;

/** Makes the solver runs of one request, and keeps their faults. */
final class Runner implements Decider {
    private static final Set<String> BUILT_IN = Set.of(Auto.NAME, "flow", "cycles", "search", "exact");

    private final Request request;
    private final Leeway leeway;
    private final Solver auto;
    private final Map<String, Fault> faults = Collections.synchronizedMap(new LinkedHashMap<>());
    private Solver solver;
    private Map<String, String> options;

    Runner(Request request, Solvers solvers, Leeway leeway) {
        this.request = request;
        this.leeway = leeway;
        auto = solvers.named(Auto.NAME);
        solver = request.solver != null ? request.solver : solvers.named(request.solverName);
        options = request.options;
    }

    static boolean isBuiltIn(String solver) {
        return BUILT_IN.contains(solver);
    }

    String solverName() {
        return solver.name();
    }

    boolean handles(Feature feature) {
        return solver.features().contains(feature);
    }

    /** Throws what a run would throw, so that a wrong option or solver is refused even where no run is needed. */
    void requireApplies() {
        Engine.run(new Job(solver, leeway.indexed().seminar(), Deadline.after(Duration.ZERO, new Cancellation()))
                .options(options));
    }

    /** Hands the later runs to {@code auto}, and returns false where that does not have the feature either. */
    boolean turnToAuto(Feature feature) {
        if (!auto.features().contains(feature)) {
            return false;
        }
        solver = auto;
        options = Map.of();
        return true;
    }

    /** Runs one stage from the best schedule so far. Only the cost may stop at the request's gap. */
    Outcome run(
            Progress.Goal goal, Objective objective, @Nullable Schedule start, OptionalLong bound, Deadline deadline) {
        boolean weighted = objective.offset().signum() != 0
                || (request.moveCost == null && objective.moveCost().signum() != 0);
        Job job = job(solver, objective.seminar(), bound, deadline)
                .options(options)
                .terms(objective.terms())
                .gap(goal == Progress.Goal.COST && !weighted ? request.gap : 0);
        if (start != null) {
            job.start(start);
        }
        if (request.listener == null) {
            return noted(Engine.run(job));
        }
        Reporter reporter = new Reporter(request.listener, goal, objective, deadline);
        Outcome outcome = Engine.run(job.listener(reporter));
        reporter.rethrow();
        return noted(outcome);
    }

    /** Looks for a better schedule under an objective whose figures would mean nothing to a listener. */
    Optional<Schedule> polish(Objective objective, Schedule start, Deadline deadline) {
        Job job = job(solver, objective.seminar(), OptionalLong.empty(), deadline);
        return noted(Engine.run(job.options(options).terms(objective.terms()).start(start)))
                .schedule();
    }

    /** Returns the solver on whose word an outcome's bound rests. The one that it names may only have found a schedule. */
    String voucher(Outcome outcome) {
        return outcome.isOptimal() ? outcome.solver() : solver.name();
    }

    /** Asks whether a seminar without costs has a schedule: the built-in solvers, or else the chosen one. */
    @Override
    public Outcome decide(Seminar seminar, Deadline deadline) {
        try {
            return noted(Engine.run(job(auto, seminar, OptionalLong.of(0), deadline)));
        } catch (RequestException notInstalled) {
            if (isAtFault()) {
                throw notInstalled;
            }
            return noted(Engine.run(
                    job(solver, seminar, OptionalLong.of(0), deadline).options(options)));
        }
    }

    void blame(String culprit, Fault.Kind kind, String deed) {
        faults.putIfAbsent(culprit, new Fault(culprit, kind, "Solver " + culprit + " " + deed, Optional.empty()));
    }

    boolean isAtFault() {
        return faults.containsKey(solver.name());
    }

    /** Returns whether a solver's claims still stand. One that only overran has said nothing false. */
    boolean believes(String name) {
        Fault fault = faults.get(name);
        return fault == null || fault.kind() == Fault.Kind.OVERRAN;
    }

    List<Fault> faults() {
        return List.copyOf(faults.values());
    }

    private Job job(Solver chosen, Seminar seminar, OptionalLong bound, Deadline deadline) {
        boolean watched = chosen.equals(auto)
                && seminar.lectures().size() == leeway.indexed().lectures();
        return new Job(new Briefed(chosen, leeway, bound, watched ? this : null), seminar, deadline)
                .seed(request.seed)
                .threads(request.threads);
    }

    private Outcome noted(Outcome outcome) {
        for (Fault fault : outcome.faults()) {
            faults.putIfAbsent(fault.solver(), fault);
        }
        return outcome;
    }
}
