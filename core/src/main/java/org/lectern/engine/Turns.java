package org.lectern.engine;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Lets several solvers share one core. The turn passes after a fixed number of calls to {@code shouldStop}, never by
 * the clock, so one seed always gives one interleaving.
 */
final class Turns {
    private static final int CALLS_A_TURN = 32;

    private final Deque<Seat> queue;
    private int calls;

    Turns(List<Seat> seats) {
        queue = new ArrayDeque<>(seats);
    }

    synchronized void await(Seat seat) {
        try {
            while (queue.contains(seat) && !seat.equals(queue.peekFirst())) {
                wait();
            }
        } catch (InterruptedException leftBehind) {
            Thread.currentThread().interrupt();
        }
    }

    synchronized void tick(Seat seat) {
        if (++calls >= CALLS_A_TURN && seat.equals(queue.peekFirst())) {
            calls = 0;
            queue.addLast(queue.removeFirst());
            notifyAll();
            await(seat);
        }
    }

    synchronized void leave(Seat seat) {
        queue.remove(seat);
        calls = 0;
        notifyAll();
    }
}
