package org.lectern.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.lectern.Fault;
import org.lectern.solver.Solver;

/** Solvers at work side by side, each on a thread of its own, so that one that throws or hangs takes nothing with it. */
final class Team {
    private static final long GRACE_NANOS = 300_000_000;

    /** Where a run ends with time to spare, a solver that a busy machine holds up is waited for this much longer. */
    private static final long LEISURE_NANOS = 2_000_000_000;

    private static final long LOOK_MILLIS = 20;
    private static final long STACK_BYTES = 64L << 20;

    private final Board board;
    private final int threads;
    private final boolean lead;
    private final List<Seat> seats = new ArrayList<>();
    private final List<Thread> workers = new ArrayList<>();
    private final AtomicInteger working;
    private final @Nullable Turns turns;

    /** The lead team holds the solver that the user picked. It may call in one other team, whose solvers apply. */
    Team(Board board, List<Solver> solvers, int threads, boolean lead) {
        this.board = board;
        this.threads = threads;
        this.lead = lead;
        for (Solver solver : solvers) {
            seats.add(new Seat(board, this, solver, seats.size()));
        }
        working = new AtomicInteger(seats.size());
        turns = threads < seats.size() ? new Turns(seats) : null;
    }

    void start() {
        for (Seat seat : seats) {
            Thread worker = new Thread(null, () -> work(seat), "lectern-" + seat.name(), STACK_BYTES);
            worker.setDaemon(true);
            workers.add(worker);
            worker.start();
        }
    }

    /** Waits for the solvers, and leaves behind one that goes on for long after it was asked to stop. */
    void await() {
        // The lead waits longer, so that the solver it called in is the one that is named.
        long grace = lead ? GRACE_NANOS + GRACE_NANOS / 3 : GRACE_NANOS;
        boolean interrupted = false;
        long lastWanted = System.nanoTime();
        long lastExcused = lastWanted;
        for (int n = 0; n < seats.size(); n++) {
            Thread worker = workers.get(n);
            while (worker.isAlive() && System.nanoTime() - lastExcused < grace) {
                boolean wanted = seats.get(n).isWanted();
                interrupted |= !join(worker);
                long now = System.nanoTime();
                lastWanted = wanted ? now : lastWanted;
                boolean hurried = interrupted || board.job.deadline.isOver();
                lastExcused = wanted || (!hurried && now - lastWanted < LEISURE_NANOS) ? now : lastExcused;
            }
            if (worker.isAlive()) {
                board.blame(
                        seats.get(n).name(),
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
        return Math.max(1, position == seats.size() - 1 ? threads - share * (atWork - 1) : share);
    }

    boolean hasSeveralAtWork() {
        return working.get() > 1;
    }

    void tick(Seat seat) {
        if (turns != null && !board.shelf.isInUseHere()) {
            turns.tick(seat);
        }
    }

    private boolean join(Thread worker) {
        try {
            worker.join(LOOK_MILLIS);
            return true;
        } catch (InterruptedException e) {
            board.interrupt();
            return false;
        }
    }

    private void work(Seat seat) {
        try {
            if (turns != null) {
                turns.await(seat);
            }
            Optional<String> objection =
                    lead ? Engine.objection(seat.solver(), board.job.seminar, board.job.terms) : Optional.empty();
            if (objection.isPresent()) {
                board.refuse("Solver " + seat.name() + " does not apply to this seminar. " + objection.get());
            } else if (!board.shouldStop()) {
                seat.solver().solve(seat);
            }
        } catch (OutOfMemoryError e) {
            board.ranOutOfMemory();
        } catch (Throwable thrown) {
            board.blame(seat.name(), Fault.Kind.THREW, "failed: " + thrown, thrown);
        } finally {
            working.decrementAndGet();
            if (turns != null) {
                turns.leave(seat);
            }
        }
    }
}
