package org.lectern.examples.peers.mip;

import com.google.ortools.Loader;
import com.google.ortools.linearsolver.MPConstraintProto;
import com.google.ortools.linearsolver.MPModelProto;
import com.google.ortools.linearsolver.MPModelRequest;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariableProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.model.Seminar;
import org.lectern.solver.Feature;
import org.lectern.solver.Run;
import org.lectern.solver.Solver;

/** A solver that hands the integer program to OR-Tools. */
abstract class ProgramSolver implements Solver {
    private static final long MOST_EXACT_IN_A_DOUBLE = 1L << 53;
    private static final double TOLERANCE = 1e-6;

    // Lectern's own classes are loaded before the clock starts. So, to be fair, are these libraries and their classes.
    static {
        Loader.loadNativeLibraries();
        MPModelProto.Builder model = MPModelProto.newBuilder()
                .addVariable(MPVariableProto.newBuilder().setIsInteger(true).setLowerBound(0))
                .addConstraint(MPConstraintProto.newBuilder().addVarIndex(0).addCoefficient(1));
        MPSolver.solveWithProto(MPModelRequest.newBuilder().setModel(model).build());
        CpModel choice = new CpModel();
        choice.addExactlyOne(List.of(choice.newBoolVar("")));
        choice.minimize(choice.newBoolVar(""));
        CpSolver solver = new CpSolver();
        solver.getParameters().setNumWorkers(1).setCatchSigintSignal(false);
        solver.solve(choice);
    }

    abstract void solve(Run run, Program program);

    @Override
    public final void solve(Run run) {
        Formulation.of(run).ifPresent(program -> {
            if (program.isPlainlyInfeasible()) {
                run.claimInfeasible();
            } else {
                solve(run, program);
            }
        });
    }

    @Override
    public final Set<Feature> features() {
        return Set.of(
                Feature.LENGTHS,
                Feature.CO_PRESENTERS,
                Feature.LECTURE_AVAILABILITY,
                Feature.ALLOWED_ROOMS,
                Feature.PINS,
                Feature.APART,
                Feature.WISHES,
                Feature.BEFORE,
                Feature.PARTIAL,
                Feature.REPLAN);
    }

    @Override
    public final Optional<String> declines(Seminar seminar) {
        return seminar.maxTotalUnits() < MOST_EXACT_IN_A_DOUBLE
                ? Optional.empty()
                : Optional.of("Its costs have too many digits for floating point. Use smaller or rounder costs.");
    }

    /** Offers a bound from a floating-point simplex: less its tolerance, then up to the next whole cost. */
    static void offerInexactBound(Run run, double bound) {
        // A solver with no bound yet reports minus its own infinity.
        if (Math.abs(bound) < MOST_EXACT_IN_A_DOUBLE) {
            run.offerBound((long) Math.ceil(bound - TOLERANCE * Math.max(1, Math.abs(bound))));
        }
    }

    static int seed(Run run) {
        return Math.floorMod(run.seed(), Integer.MAX_VALUE);
    }

    /** Never 0, which OR-Tools takes for no limit. */
    static double secondsLeft(Run run) {
        return Math.max(1, run.timeLeft().toMillis()) / 1000.0;
    }
}
