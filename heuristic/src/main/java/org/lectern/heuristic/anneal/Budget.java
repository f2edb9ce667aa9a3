package org.lectern.heuristic.anneal;

import org.lectern.solver.Run;

/**
 * How much of a cooling is spent: of the run's time, or of a fixed number of moves, with which no choice depends on the
 * clock. A run on one thread has coolings of twice as many moves each time, and only hurries the last as its time ends.
 */
final class Budget {
    private static final long FIRST_MOVES = 1 << 20;

    /** The share of the time after which such a run hurries. */
    private static final double HURRY = 0.85;

    private final Run run;
    private final double seconds;
    private final boolean grows;
    private long moves;
    private long firstBatch;

    /** What was spent when the hurry began, or -1 before. */
    private double hurriedFrom = -1;

    /** With 0 moves, the time counts. */
    Budget(Run run, long moves) {
        this.run = run;
        grows = moves == 0 && run.isRepeatable();
        this.moves = grows ? FIRST_MOVES : moves;
        seconds = secondsLeft();
    }

    /** Returns a share from 0 to 1. */
    double spent(MarkovChain chain) {
        if (moves == 0) {
            return timeSpent();
        }
        double spent = Math.min(1, (double) (chain.batches - firstBatch) * MarkovChain.BATCH / moves);
        double late = grows ? (timeSpent() - HURRY) / (1 - HURRY) : 0;
        if (late <= 0) {
            return spent;
        }
        hurriedFrom = hurriedFrom < 0 ? spent : hurriedFrom;
        return Math.max(spent, hurriedFrom + (1 - hurriedFrom) * late);
    }

    /** Begins another cooling, if the run has more than one. */
    boolean renew(MarkovChain chain) {
        if (!grows || timeSpent() >= 1) {
            return false;
        }
        moves *= 2;
        firstBatch = chain.batches;
        hurriedFrom = -1;
        return true;
    }

    private double timeSpent() {
        return seconds > 0 ? 1 - secondsLeft() / seconds : 1;
    }

    private double secondsLeft() {
        var left = run.timeLeft();
        return left.toSeconds() + left.toNanosPart() / 1e9;
    }
}
