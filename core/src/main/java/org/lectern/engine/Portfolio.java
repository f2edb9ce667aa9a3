package org.lectern.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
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
    private final @Nullable SolverRun host;
    private final int threads;
    private final List<SolverRun> members = new ArrayList<>();
    private final List<SolverRun> working = new CopyOnWriteArrayList<>();
    private final @Nullable RoundRobin turns;

    /** A portfolio without a host holds the solver that the user picked, which may be the host of others. */
    Portfolio(RunState state, List<Solver> solvers, @Nullable SolverRun host) {
        this.state = state;
        this.host = host;
        threads = host == null ? state.job.threads : host.threads();
        for (Solver solver : solvers) {
            members.add(new SolverRun(state, this, solver));
        }
        working.addAll(members);
        turns = threads < members.size() ? new RoundRobin(state, members, threads) : null;
    }

    /** Returns when the solvers have, and leaves behind one that goes on for long after it was asked to stop. */
    void run() {
        List<Thread> workers = new ArrayList<>();
        for (SolverRun member : members) {
            if (members.size() > 1 && threads > members.size()) {
                attempt(member, member::askUsableThreads);
            }
            workers.add(new Thread(null, () -> work(member), "lectern-" + member.name(), STACK_BYTES));
        }
        for (Thread worker : workers) {
            worker.setDaemon(true);
            worker.start();
        }
        await(workers);
    }

    private void await(List<Thread> workers) {
        boolean interrupted = false;
        long lastWanted = System.nanoTime();
        long lastExcused = lastWanted;
        for (int n = 0; n < members.size(); n++) {
            Thread worker = workers.get(n);
            SolverRun member = members.get(n);
            while (worker.isAlive() && System.nanoTime() - lastExcused < GRACE_NANOS) {
                // A host waits for others in turn, and names the one that is late.
                boolean wanted = member.isWanted() || member.isHosting();
                interrupted |= !join(worker);
                long now = System.nanoTime();
                lastWanted = wanted ? now : lastWanted;
                boolean hurried = state.isHurried();
                lastExcused = wanted || (!hurried && now - lastWanted < EXTRA_GRACE_NANOS) ? now : lastExcused;
            }
            if (worker.isAlive()) {
                // A built-in solver returns once it is given a core, and the conformance suite holds it to that.
                if (state.job.strict || !Engine.isBuiltIn(member.name())) {
                    state.blame(
                            member.name(),
                            Fault.Kind.OVERRAN,
                            "did not stop when asked to, and was left behind.",
                            null);
                }
                worker.interrupt();
            }
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Deals out the threads, from the last solver back: one each, then to those that can use more, then to all. */
    int threadsFor(SolverRun member) {
        List<SolverRun> atWork = List.copyOf(working);
        if (atWork.size() == 1) {
            return threads;
        }
        int[] shares = new int[atWork.size()];
        Arrays.fill(shares, 1);
        long usable = atWork.stream().mapToLong(SolverRun::usableThreads).sum();
        for (int dealt = shares.length, n = 0; dealt < threads && shares.length > 0; ) {
            n = Math.floorMod(n - 1, shares.length);
            if (dealt >= usable || shares[n] < atWork.get(n).usableThreads()) {
                shares[n]++;
                dealt++;
            }
        }
        return atWork.contains(member) ? shares[atWork.indexOf(member)] : 1;
    }

    boolean hasSeveralAtWork() {
        return working.size() > 1 || (host != null && host.hasCompany());
    }

    void tick(SolverRun member) {
        if (turns != null) {
            turns.tick(member);
        }
        if (host != null) {
            host.tick();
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
            attempt(member, () -> solve(member));
        } finally {
            working.remove(member);
            if (turns != null) {
                turns.leave(member);
            }
        }
    }

    private void solve(SolverRun member) {
        Optional<String> objection =
                host == null ? Engine.objection(member.solver(), state.job.seminar, state.job.terms) : Optional.empty();
        if (objection.isPresent()) {
            state.refuse("Solver " + member.name() + " does not apply to this seminar. " + objection.get());
        } else if (member.isWanted()) {
            member.solver().solve(member);
        }
    }

    private void attempt(SolverRun member, Runnable solversCode) {
        try {
            solversCode.run();
        } catch (OutOfMemoryError e) {
            state.ranOutOfMemory();
        } catch (Throwable thrown) {
            state.blame(member.name(), Fault.Kind.THREW, "failed: " + thrown, thrown);
        }
    }
}
