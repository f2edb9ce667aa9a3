package org.lectern.examples.peers.timefold;

import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.lectern.examples.peers.Watch;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;
import org.lectern.solver.SolverOption;

/** Timefold's first fit and local search, on the one thread that its open edition has. It gives no bound. */
public final class Timefold implements Solver {
    @Override
    public String name() {
        return "timefold";
    }

    @Override
    public String summary() {
        return "Timefold's local search, with incremental constraint streams.";
    }

    @Override
    public Set<Feature> features() {
        return Set.of(
                Feature.LENGTHS,
                Feature.CO_PRESENTERS,
                Feature.LECTURE_AVAILABILITY,
                Feature.ALLOWED_ROOMS,
                Feature.PINS,
                Feature.APART,
                Feature.WISHES,
                Feature.BEFORE);
    }

    @Override
    public List<SolverOption> options() {
        return List.of(SolverOption.wholeNumber(
                "late-acceptance", "How many steps back a move is compared. Longer runs gain from more.", 10));
    }

    @Override
    public void solve(Run run) {
        Plan plan = new Plan(run.indexed());
        if (plan.talks().stream().anyMatch(talk -> talk.choices() == 0)) {
            run.claimInfeasible();
            return;
        }
        SolverConfig config = new SolverConfig()
                .withSolutionClass(Plan.class)
                .withEntityClasses(Talk.class)
                .withConstraintProviderClass(Rules.class)
                .withRandomSeed(run.seed())
                .withTerminationSpentLimit(Duration.ofMillis(run.timeLeft().toMillis()))
                .withPhases(
                        Phases.firstFit(plan), Phases.lateAcceptance(Integer.parseInt(run.option("late-acceptance"))));
        var solver = SolverFactory.<Plan>create(config).buildSolver();
        solver.addEventListener(event -> {
            if (event.isNewBestSolutionInitialized()
                    && event.getNewBestSolution().isValid()) {
                run.offer(event.getNewBestSolution().schedule());
            }
        });
        Watch.over(run, () -> solver.solve(plan), stop -> {
            if (stop) {
                solver.terminateEarly();
            }
        });
    }
}
