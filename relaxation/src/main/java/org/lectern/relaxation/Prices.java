package org.lectern.relaxation;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.solver.Run;

/** The prices that the solvers of one run share. Whoever improves them offers the run what they prove. */
public final class Prices {
    private static final int FIRST_ROUNDS = 10;

    private final PackingProblem problem;
    private final @Nullable LagrangianDual dual;
    private final AtomicBoolean busy = new AtomicBoolean();
    private volatile @Nullable LagrangianBound best;
    private volatile long[][] held = {};
    private volatile boolean settled;
    private volatile int rounds;

    private Prices(Run run) {
        problem = PackingProblem.of(run);
        dual = LagrangianDual.open(problem, run.seed(), stopOf(run)).orElse(null);
        if (dual == null) {
            return;
        }
        List<String> withoutOption = dual.best().withoutOption();
        if (!withoutOption.isEmpty()) {
            run.claimInfeasible(withoutOption);
            return;
        }
        publish(dual, run);
        while (rounds < FIRST_ROUNDS && !isRoughlyRight(dual) && !run.shouldStop()) {
            improve(run);
        }
    }

    /** Returns the run's prices after their first rounds, or nothing where the run is over by then. */
    public static Optional<Prices> of(Run run) {
        // Where they do not suit, only one solver wants them, and sharing would hold up the others while they are made.
        Prices prices = CompiledSeminar.of(run).suitsPrices()
                ? run.shared(Prices.class, () -> new Prices(run))
                : new Prices(run);
        return prices.best == null || run.shouldStop() ? Optional.empty() : Optional.of(prices);
    }

    public PackingProblem problem() {
        return problem;
    }

    /** Returns the prices with the highest bound so far. */
    public LagrangianBound best() {
        return Objects.requireNonNull(best);
    }

    /** Returns the lists with the options added that the relaxation uses. Among many ties, these are known to fit together. */
    public long[][] withHeldOptions(long[][] lists) {
        return Packing.union(lists, held);
    }

    public int rounds() {
        return rounds;
    }

    /**
     * Runs one more round, unless that is unlikely to raise the bound by anything that matters, or another solver is at it.
     * It never waits, as the other may be waiting for its turn.
     */
    public void improve(Run run) {
        if (dual != null && !settled && busy.compareAndSet(false, true)) {
            double overflowBefore = dual.overflow();
            dual.round(stopOf(run));
            publish(dual, run);
            if (run.best().isEmpty() && dual.overflow() > Math.max(0.1, 0.6 * overflowBefore)) {
                List<String> tooMany = dual.shortage(stopOf(run));
                if (!tooMany.isEmpty()) {
                    run.claimInfeasible(tooMany);
                }
            }
            busy.set(false);
        }
    }

    /** The class-data archive keeps only one of a class's equal method references, and the others are slow to make. */
    private static BooleanSupplier stopOf(Run run) {
        return run::shouldStop;
    }

    private boolean isRoughlyRight(LagrangianDual open) {
        return settled || (rounds >= 2 && open.overflow() < 0.01 * (50 + problem.lectures()));
    }

    private void publish(LagrangianDual open, Run run) {
        LagrangianBound priced = open.best();
        CostScale scale = problem.scale();
        long[][] none = new long[problem.lectures()][0];
        held = open.withHeldOptions(none);
        best = priced;
        rounds = open.rounds();
        double slack = Math.max(0.2 * (double) scale.step(), 3e-4 * open.lift());
        settled = open.overflow() < 0.1 + 1e-3 * problem.lectures() && open.doubt() < slack;
        if (priced.bound() > scale.ceiling()) {
            run.claimInfeasible();
        } else {
            run.offerBound(scale.boundInUnits(priced.bound()));
        }
    }
}
