package org.lectern;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.lectern.engine.Deadline;
import org.lectern.engine.Engine;
import org.lectern.engine.Job;
import org.lectern.engine.Outcome;
import org.lectern.model.Seminar;
import org.lectern.solver.Solver;

/** Turns a request into runs of a solver, and their outcomes into a result. */
final class Planner {
    private final Request request;
    private final Seminar seminar;
    private final Solver solver;

    Planner(Request request, Seminar seminar) {
        this.request = request;
        this.seminar = seminar;
        Solvers solvers = request.solvers != null ? request.solvers : Solvers.installed();
        solver = request.solver != null ? request.solver : solvers.named(request.solverName);
    }

    Result plan() {
        Deadline deadline = Deadline.after(request.timeLimit, request.cancellation);
        Job job = new Job(solver, seminar, deadline)
                .options(request.options)
                .seed(request.seed)
                .threads(request.threads)
                .gap(request.gap);
        Consumer<Progress> listener = request.listener;
        if (listener != null) {
            job.listener((cost, bound) ->
                    listener.accept(new Progress(Progress.Goal.COST, deadline.elapsed(), amount(cost), amount(bound))));
        }
        Outcome outcome = Engine.run(job);
        Result.Builder result = Result.builder(outcome.solver())
                .ended(deadline.elapsed(), outcome.stop())
                .faults(outcome.faults());
        if (outcome.conflict().isPresent()) {
            List<String> lectures = outcome.conflict().get();
            return result.infeasible(Conflict.of(lectures, "These lectures cannot all be placed.", false));
        }
        amount(outcome.bound()).ifPresent(result::bound);
        if (outcome.schedule().isEmpty()) {
            return result.unknown();
        }
        result.schedule(
                outcome.schedule().get(), seminar.fromUnits(outcome.cost().orElseThrow()));
        return outcome.isOptimal() ? result.optimal() : result.feasible();
    }

    private Optional<BigDecimal> amount(OptionalLong units) {
        return units.isPresent() ? Optional.of(seminar.fromUnits(units.getAsLong())) : Optional.empty();
    }
}
