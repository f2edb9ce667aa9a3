package org.lectern.explain;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lectern.RequestException;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.model.Seminar;

/** Finds out whether sets of lectures fit together, by the cheapest means that tells: the placer, a count, a solver. */
final class Trials {
    /** Lectures that fit are left in the placer. Lectures that neither fit nor hold a conflict are undecided. */
    record Verdict(boolean fits, Optional<BitSet> conflict) {
        static final Verdict UNDECIDED = new Verdict(false, Optional.empty());
    }

    private static final int FIRST_GUESS = 4;
    private static final int MOST_SHUFFLED = 64;
    private static final double SHARE_A_QUESTION = 0.3;

    final Leeway leeway;
    final Placer placer;
    final Deadline deadline;
    private final Decider decider;

    Trials(Leeway leeway, Decider decider, Deadline deadline, long seed) {
        this.leeway = leeway;
        this.decider = decider;
        this.deadline = deadline;
        placer = new Placer(leeway, deadline, seed);
    }

    Verdict decide(BitSet lectures) {
        int size = lectures.cardinality();
        placer.want(lectures);
        if (placer.repair(20 + size / 2)) {
            return new Verdict(true, Optional.empty());
        }
        if (deadline.isOver()) {
            return Verdict.UNDECIDED;
        }
        Optional<BitSet> counted = count(lectures);
        if (counted.isPresent() || placer.repair(50 + 8L * size) || fitsAfresh(size)) {
            return new Verdict(counted.isEmpty(), counted);
        }
        return solve(lectures, SHARE_A_QUESTION);
    }

    /** Gives a solver these lectures alone, and this share of the time that is left. */
    Verdict solve(BitSet lectures, double share) {
        if (deadline.isOver()) {
            return Verdict.UNDECIDED;
        }
        Outcome outcome;
        try {
            Seminar alone = Excerpt.of(leeway.seminar, new Names(leeway).ids(lectures));
            outcome = decider.decide(alone, deadline.share(share));
        } catch (RequestException declined) {
            return Verdict.UNDECIDED;
        }
        placer.want(lectures);
        outcome.schedule().ifPresent(schedule -> placer.adopt(schedule.placements()));
        return new Verdict(placer.waiting().isEmpty(), outcome.conflict().map(leeway::lectures));
    }

    /** Returns those of the lectures that a count shows not to fit, if any. */
    Optional<BitSet> count(BitSet lectures) {
        Obstacles obstacles = new Obstacles(leeway, lectures);
        return obstacles.isEmpty() ? Optional.empty() : Optional.of(obstacles.smallest());
    }

    /** Tries ever more of the lectures that gave the placer most trouble, as a small proof is a quick one. */
    Optional<BitSet> amongSuspects(BitSet lectures, int most) {
        List<Integer> suspects = lectures.stream()
                .boxed()
                .sorted(Comparator.comparingInt(placer::trouble).reversed())
                .toList();
        for (int size = FIRST_GUESS; size <= most && !deadline.isOver(); size *= 2) {
            BitSet few = new BitSet();
            suspects.stream().limit(size).forEach(few::set);
            Optional<BitSet> conflict = decide(few).conflict();
            if (conflict.isPresent()) {
                return conflict;
            }
        }
        return Optional.empty();
    }

    /** First fit leaves no gaps, so it finds the tight chains and packings that ejections break up. */
    private boolean fitsAfresh(int size) {
        int attempts = size <= MOST_SHUFFLED ? 4 * size : 0;
        for (int attempt = 0; attempt <= attempts && !placer.waiting().isEmpty() && !deadline.isOver(); attempt++) {
            placer.clear();
            placer.fill(attempt > 0);
        }
        return placer.repair(50 + 8L * size);
    }
}
