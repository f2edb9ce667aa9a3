package org.lectern.examples.peers.mip;

import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolutionResponse;
import com.google.ortools.linearsolver.MPSolver;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.lectern.examples.peers.Watch;
import org.lectern.solver.Run;

/**
 * HiGHS, whose tree search has one thread. OR-Tools returns nothing from it short of a proof, so schedules come through
 * a file, and there is no bound before the end. Nor can OR-Tools interrupt it: cancelled, it runs on unheard.
 */
public final class Highs extends ProgramSolver {
    @Override
    public String name() {
        return "highs";
    }

    @Override
    public String summary() {
        return "HiGHS from OR-Tools, on the compact integer program.";
    }

    @Override
    void solve(Run run, Program program) {
        try (HighsSolutions solutions = new HighsSolutions(chosen -> run.offer(program.schedule(chosen::get)))) {
            Watch.over(run, () -> search(run, program, solutions), stop -> solutions.readNew());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void search(Run run, Program program, HighsSolutions solutions) {
        MPSolutionResponse response = MPSolver.solveWithProto(MPModelRequest.newBuilder()
                .setModel(program.toProto())
                .setSolverType(MPModelRequest.SolverType.HIGHS_MIXED_INTEGER_PROGRAMMING)
                .setSolverTimeLimitSeconds(secondsLeft(run))
                .setSolverSpecificParameters(
                        "output_flag=false\nmip_rel_gap=0\nrandom_seed=" + seed(run) + solutions.parameters())
                .build());
        solutions.readNew();
        switch (response.getStatus()) {
            case MPSOLVER_OPTIMAL -> {
                run.offer(program.schedule(column -> response.getVariableValue(column) > 0.5));
                offerInexactBound(run, response.getBestObjectiveBound());
            }
            case MPSOLVER_INFEASIBLE -> run.claimInfeasible();
            case MPSOLVER_MODEL_INVALID, MPSOLVER_MODEL_INVALID_SOLVER_PARAMETERS ->
                throw new IllegalStateException("HiGHS refused the model: " + response.getStatusStr());
            default -> {}
        }
    }
}
