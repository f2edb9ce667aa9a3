package org.lectern.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Lets solvers share fewer threads: the first in the queue are at work. A turn ends after a fixed number of calls to
 * {@code shouldStop}, never by the clock, so on one thread one seed always gives one interleaving.
 */
final class RoundRobin {
    private static final int CALLS_A_TURN = 32;
    private static final long LOOK_MILLIS = 20;

    private final RunState state;
    private final List<SolverRun> queue;
    private final int threads;
    private final Map<SolverRun, Integer> calls = new HashMap<>();

    RoundRobin(RunState state, List<SolverRun> members, int threads) {
        this.state = state;
        this.threads = threads;
        queue = new ArrayList<>(members);
    }

    /** Once the run is over nobody waits, so a solver that hangs in its turn holds up no other. */
    synchronized void await(SolverRun member) {
        try {
            while (queue.indexOf(member) >= threads && !state.shouldStop()) {
                wait(LOOK_MILLIS);
            }
        } catch (InterruptedException leftBehind) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void tick(SolverRun member) {
        if (queue.indexOf(member) < threads
                && calls.merge(member, 1, Integer::sum) % CALLS_A_TURN == 0
                && queue.remove(member)) {
            queue.add(member);
            notifyAll();
            await(member);
        }
    }

    synchronized void leave(SolverRun member) {
        queue.remove(member);
        notifyAll();
    }
}
