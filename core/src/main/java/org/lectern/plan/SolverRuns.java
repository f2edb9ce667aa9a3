package org.lectern.plan;

import java.time.Duration;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lectern.Fault;
import org.lectern.Progress;
import org.lectern.Progress.Goal;
import org.lectern.RequestException;
import org.lectern.Solvers;
import org.lectern.engine.Auto;
import org.lectern.engine.Deadline;
import org.lectern.engine.Engine;
import org.lectern.engine.Job;
import org.lectern.engine.Outcome;
import org.lectern.explain.FeasibilityOracle;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.solver.Feature;
import org.lectern.solver.Solver;
import org.lectern.solver.Terms;

/** Makes the solver runs of one request, and keeps their faults. */
final class SolverRuns implements FeasibilityOracle {
    private final PlanSettings settings;
    private final LectureDomains domains;
    private final Solver auto;
    private final Map<String, Fault> faults = Collections.synchronizedMap(new LinkedHashMap<>());
    private Solver solver;
    private Map<String, String> options;

    SolverRuns(PlanSettings settings, Solvers solvers, LectureDomains domains) {
        this.settings = settings;
        this.domains = domains;
        auto = solvers.named(Auto.NAME);
        solver = settings.solver != null ? settings.solver : solvers.named(settings.solverName);
        options = settings.options;
    }

    String solverName() {
        return solver.name();
    }

    /** On one thread, work that shapes the answer is limited by a count of its own, not by a share of the time. */
    boolean countsWork() {
        return settings.threads == 1;
    }

    boolean handles(Feature feature) {
        return solver.features().contains(feature);
    }

    /** Throws what a run would throw, so that a wrong option or solver is refused even where no run is needed. */
    void requireApplies() {
        Engine.run(new Job(solver, domains.indexed.seminar(), Deadline.after(Duration.ZERO)).options(options));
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
    Outcome run(Goal goal, Objective objective, @Nullable Schedule start, OptionalLong bound, Deadline deadline) {
        boolean weighted = objective.offset().signum() != 0
                || (settings.moveCost == null && objective.moveCost().signum() != 0);
        Job job = job(solver, objective.seminar(), bound, deadline)
                .options(options)
                .terms(objective.terms())
                .gap(goal == Goal.COST && !weighted ? settings.gap : 0);
        if (start != null) {
            job.start(start);
        }
        Consumer<Progress> listener = settings.listener;
        if (listener == null) {
            return noted(Engine.run(job));
        }
        ProgressRelay relay = new ProgressRelay(listener, goal, objective, deadline);
        Outcome outcome = Engine.run(job.listener(relay));
        relay.rethrow();
        return noted(outcome);
    }

    /** Solves a variant of the seminar, whose figures would mean nothing to a listener and whose conflicts are not its own. */
    Outcome aside(Objective objective, @Nullable Schedule start, OptionalLong bound, Deadline deadline, long polls) {
        Job job = new Job(new PreparedSolver(solver, domains, bound, null), objective.seminar(), deadline)
                .seed(settings.seed)
                .threads(settings.threads)
                .options(options)
                .polls(polls)
                .terms(objective.terms());
        return noted(Engine.run(start == null ? job : job.start(start)));
    }

    /** Asks whether a seminar without costs has a schedule: the built-in solvers, or else the chosen one. */
    @Override
    public Outcome decide(Seminar seminar, Terms terms, Deadline deadline) {
        try {
            return noted(
                    Engine.run(job(auto, seminar, OptionalLong.of(0), deadline).terms(terms)));
        } catch (RequestException notInstalled) {
            if (isAtFault()) {
                throw notInstalled;
            }
            return noted(Engine.run(job(solver, seminar, OptionalLong.of(0), deadline)
                    .terms(terms)
                    .options(options)));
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
        boolean watched = chosen.equals(auto) && seminar.lectures().size() == domains.indexed.lectures();
        return new Job(new PreparedSolver(chosen, domains, bound, watched ? this : null), seminar, deadline)
                .seed(settings.seed)
                .threads(settings.threads);
    }

    private Outcome noted(Outcome outcome) {
        for (Fault fault : outcome.faults()) {
            faults.putIfAbsent(fault.solver(), fault);
        }
        return outcome;
    }
}
