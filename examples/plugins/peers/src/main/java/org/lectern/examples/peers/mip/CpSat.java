package org.lectern.examples.peers.mip;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearConstraintProto;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.lectern.examples.peers.Watch;
import org.lectern.examples.peers.mip.Program.Column;
import org.lectern.examples.peers.mip.Program.Row;
import org.lectern.solver.Run;
import org.lectern.solver.SolverOption;

/** CP-SAT, led by its search on the full linear relaxation. Schedules and bounds are offered as they come. */
public final class CpSat extends ProgramSolver {
    private static final Pattern LOGGED_BOUND = Pattern.compile("#(?:Bound|\\d+) .* next:\\[(-?\\d[\\d.e+]*),");

    @Override
    public String name() {
        return "cp-sat";
    }

    @Override
    public String summary() {
        return "CP-SAT from OR-Tools, on the compact integer program.";
    }

    @Override
    public List<SolverOption> options() {
        return List.of(SolverOption.wholeNumber(
                "workers", "The fewest workers, whatever the threads. 8 make up the whole portfolio.", 1));
    }

    @Override
    void solve(Run run, Program program) {
        CpModel model = model(program);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(Math.max(run.threads(), Integer.parseInt(run.option("workers"))))
                // The relaxation is tight, yet by default few workers would leave most of it out.
                .setLinearizationLevel(2)
                .addExtraSubsolvers("max_lp")
                .setRandomSeed(seed(run))
                // A backstop only: CP-SAT gives up early when it expects a step to pass its limit.
                .setMaxTimeInSeconds(2 * secondsLeft(run))
                .setLogSearchProgress(true)
                .setLogToStdout(false)
                .setCatchSigintSignal(false);
        // The Java callback for bounds crashes this release of OR-Tools, so they are read from the log.
        solver.setLogCallback(line -> {
            Matcher bound = LOGGED_BOUND.matcher(line);
            if (bound.lookingAt()) {
                offerInexactBound(run, Double.parseDouble(bound.group(1)));
            }
        });
        Watch.over(run, () -> search(run, program, model, solver), stop -> {
            if (stop) {
                solver.stopSearch();
            }
        });
    }

    private static void search(Run run, Program program, CpModel model, CpSolver solver) {
        CpSolverStatus status = solver.solve(model, new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                run.offer(program.schedule(column -> solutionIntegerValue(column) > 0));
            }
        });
        switch (status) {
            case OPTIMAL, FEASIBLE -> {
                run.offer(program.schedule(column -> solver.response().getSolution(column) > 0));
                offerBound(run, solver.bestObjectiveBound());
            }
            case INFEASIBLE -> run.claimInfeasible();
            case MODEL_INVALID -> throw new IllegalStateException("CP-SAT refused the model: " + model.validate());
            default -> {}
        }
    }

    /** CP-SAT reasons in whole numbers, so a bound is exact wherever a double is. */
    private static void offerBound(Run run, double bound) {
        if (Math.ulp(bound) <= 1) {
            run.offerBound((long) Math.floor(bound));
        }
    }

    private static CpModel model(Program program) {
        CpModel model = new CpModel();
        CpModelProto.Builder proto = model.getBuilder();
        for (Column column : program.columns()) {
            proto.getObjectiveBuilder().addVars(proto.getVariablesCount()).addCoeffs(column.cost());
            proto.addVariablesBuilder().addDomain(0).addDomain(column.most());
        }
        for (Row row : program.bindingRows()) {
            if (row.limit != 1 || !row.minus.isEmpty()) {
                LinearConstraintProto.Builder sum =
                        proto.addConstraintsBuilder().getLinearBuilder();
                sum.addDomain(row.equality ? row.limit : Long.MIN_VALUE).addDomain(row.limit);
                row.plus.forEach(column -> sum.addVars(column).addCoeffs(1));
                row.minus.forEach(column -> sum.addVars(column).addCoeffs(-1));
            } else if (row.equality) {
                proto.addConstraintsBuilder().getExactlyOneBuilder().addAllLiterals(row.plus);
            } else {
                proto.addConstraintsBuilder().getAtMostOneBuilder().addAllLiterals(row.plus);
            }
        }
        return model;
    }
}
