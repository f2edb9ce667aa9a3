package org.lectern.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lectern.Fault;
import org.lectern.solver.Solver;

/** Solvers at work side by side, each on a thread of its own, so that one that throws or hangs takes nothing with it. */
final class Portfolio {
    private static final long GRACE_NANOS = 300_000_000;

    /** Where a run ends with time to spare, a solver that a busy machine holds up is waited for this much longer. */
    private static final long EXTRA_GRACE_NANOS = 2_000_000_000;

    private static final long LOOK_MILLIS = 20;
    private static final long STACK_BYTES = 64L << 20;

    private final RunState state;
    private final int threads;
    private final boolean outer;
    private final List<SolverRun> members = new ArrayList<>();
    private final List<Thread> workers = new ArrayList<>();
    private final AtomicInteger working;
    private final @Nullable RoundRobin turns;

    /** The outer portfolio holds the solver that the user picked, which may run an inner one of solvers that apply. */
    Portfolio(RunState state, List<Solver> solvers, int threads, boolean outer) {
        this.state = state;
        this.threads = threads;
        this.outer = outer;
        for (Solver solver : solvers) {
            members.add(new SolverRun(state, this, solver, members.size()));
        }
        working = new AtomicInteger(members.size());
        turns = threads < members.size() ? new RoundRobin(members) : null;
    }

    void start() {
        for (SolverRun member : members) {
            Thread worker = new Thread(null, () -> work(member), "lectern-" + member.name(), STACK_BYTES);
            worker.setDaemon(true);
            workers.add(worker);
            worker.start();
        }
    }

    /** Waits for the solvers, and leaves behind one that goes on for long after it was asked to stop. */
    void await() {
        // The outer one waits longer, so that the solver inside is the one that is named.
        long grace = outer ? GRACE_NANOS + GRACE_NANOS / 3 : GRACE_NANOS;
        boolean interrupted = false;
        long lastWanted = System.nanoTime();
        long lastExcused = lastWanted;
        for (int n = 0; n < members.size(); n++) {
            Thread worker = workers.get(n);
            while (worker.isAlive() && System.nanoTime() - lastExcused < grace) {
                boolean wanted = members.get(n).isWanted();
                interrupted |= !join(worker);
                long now = System.nanoTime();
                lastWanted = wanted ? now : lastWanted;
                boolean hurried = interrupted || state.job.deadline.isOver();
                lastExcused = wanted || (!hurried && now - lastWanted < EXTRA_GRACE_NANOS) ? now : lastExcused;
            }
            if (worker.isAlive()) {
                state.blame(
                        members.get(n).name(),
                        Fault.Kind.OVERRAN,
                        "did not stop when asked to, and was left behind.",
                        null);
                worker.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Shares out the threads. The last solver gets the odd ones. */
    int threadsFor(int position) {
        int atWork = Math.max(1, working.get());
        int share = threads / atWork;
        return Math.max(1, position == members.size() - 1 ? threads - share * (atWork - 1) : share);
    }

    boolean hasSeveralAtWork() {
        return working.get() > 1;
    }

    void tick(SolverRun member) {
        if (turns != null && !state.shared.isInUseHere()) {
            turns.tick(member);
        }
    }

    private boolean join(Thread worker) {
        try {
            worker.join(LOOK_MILLIS);
            return true;
        } catch (InterruptedException e) {
            state.interrupt();
            return false;
        }
    }

    private void work(SolverRun member) {
        try {
            if (turns != null) {
                turns.await(member);
            }
            Optional<String> objection =
                    outer ? Engine.objection(member.solver(), state.job.seminar, state.job.terms) : Optional.empty();
            if (objection.isPresent()) {
                state.refuse("Solver " + member.name() + " does not apply to this seminar. " + objection.get());
            } else if (!state.shouldStop()) {
                member.solver().solve(member);
            }
        } catch (OutOfMemoryError e) {
            state.ranOutOfMemory();
        } catch (Throwable thrown) {
            state.blame(member.name(), Fault.Kind.THREW, "failed: " + thrown, thrown);
        } finally {
            working.decrementAndGet();
            if (turns != null) {
                turns.leave(member);
            }
        }
    }
}
