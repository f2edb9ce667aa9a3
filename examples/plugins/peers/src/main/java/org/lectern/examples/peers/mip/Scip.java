package org.lectern.examples.peers.mip;

import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import org.lectern.examples.peers.Watch;
import org.lectern.solver.Run;

/** SCIP, whose tree search has one thread. OR-Tools gives Java its schedule and its bound only at the end. */
public final class Scip extends ProgramSolver {
    /** SCIP looks at the clock only between steps, and a result that comes late is lost. */
    private static final double SHARE_OF_TIME = 0.97;

    @Override
    public String name() {
        return "scip";
    }

    @Override
    public String summary() {
        return "SCIP from OR-Tools, on the compact integer program.";
    }

    @Override
    void solve(Run run, Program program) {
        MPSolver solver = new MPSolver("seminar", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
        Watch.over(run, () -> search(run, program, solver), stop -> {
            if (stop) {
                solver.interruptSolve();
            }
        });
    }

    private static void search(Run run, Program program, MPSolver solver) {
        String error = solver.loadModelFromProto(program.toProto());
        if (!error.isEmpty()) {
            throw new IllegalStateException("SCIP refused the model: " + error);
        }
        solver.setSolverSpecificParametersAsString(
                "misc/catchctrlc = FALSE\nrandomization/randomseedshift = " + seed(run) + "\n");
        solver.setTimeLimit((long) Math.ceil(1000 * SHARE_OF_TIME * secondsLeft(run)));
        MPSolverParameters parameters = new MPSolverParameters();
        parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
        switch (solver.solve(parameters)) {
            case OPTIMAL, FEASIBLE -> {
                MPSolutionResponse response = solver.createSolutionResponseProto();
                run.offer(program.schedule(column -> response.getVariableValue(column) > 0.5));
                offerInexactBound(run, response.getBestObjectiveBound());
            }
            case INFEASIBLE -> run.claimInfeasible();
            default -> {}
        }
    }
}
