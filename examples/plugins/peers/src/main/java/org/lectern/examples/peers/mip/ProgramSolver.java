package org.lectern.examples.peers.mip;

import com.google.ortools.Loader;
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

    ProgramSolver() {
        // Unpacking the native libraries is start-up, and must not count as solve time.
        Loader.loadNativeLibraries();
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
