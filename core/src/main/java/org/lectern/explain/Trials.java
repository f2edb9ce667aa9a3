package org.lectern.explain;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lectern.engine.Deadline;

/** Finds out whether sets of lectures fit together, by the cheapest means that tells: the placer, a count, a solver. */
final class Trials {
    /** Lectures that fit are left in the placer. Lectures that neither fit nor hold a conflict are undecided. */
    record Verdict(boolean fits, Optional<BitSet> conflict) {}

    private static final int FIRST_GUESS = 4;
    private static final int MOST_SHUFFLED = 64;
    private static final double SHARE_A_QUESTION = 0.3;

    private final Leeway leeway;
    private final Placer placer;
    private final Oracle oracle;
    private final Deadline deadline;

    Trials(Leeway leeway, Placer placer, Oracle oracle, Deadline deadline) {
        this.leeway = leeway;
        this.placer = placer;
        this.oracle = oracle;
        this.deadline = deadline;
    }

    Verdict decide(BitSet lectures) {
        int size = lectures.cardinality();
        placer.want(lectures);
        if (placer.repair(20 + size / 2)) {
            return new Verdict(true, Optional.empty());
        }
        Optional<BitSet> counted = count(lectures);
        if (counted.isPresent() || placer.repair(50 + 8L * size) || fitsAfresh(size)) {
            return new Verdict(counted.isEmpty(), counted);
        }
        Oracle.Answer answer = oracle.ask(lectures, deadline.share(SHARE_A_QUESTION));
        answer.schedule().ifPresent(schedule -> placer.adopt(schedule.placements()));
        return new Verdict(placer.waiting().isEmpty(), answer.conflict());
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
        for (int size = FIRST_GUESS; size <= most && !Oracle.isOver(deadline); size *= 2) {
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
        for (int attempt = 0; attempt <= attempts && !placer.waiting().isEmpty(); attempt++) {
            placer.clear();
            placer.fill(attempt > 0);
        }
        return placer.repair(50 + 8L * size);
    }
}
