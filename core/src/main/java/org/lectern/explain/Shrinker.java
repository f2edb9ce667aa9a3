package org.lectern.explain;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.engine.Deadline;
import org.lectern.model.Schedule;

/**
 * Shrinks lectures that are proved not to fit until each is needed. A lecture goes when the rest are proved not to fit,
 * by counting or by a solver. It stays when there is a witness, a schedule of all the others. One witness is a few
 * ejections away from the next, so the placer finds nearly all of them, and the solver gets what is left.
 */
final class Shrinker {
    private static final int WITNESSES_ALL_CHECKED = 32;
    private static final int MOST_REFUSALS = 24;

    private final Trials trials;
    private final Deadline deadline;
    private final Placer placer;
    private final BitSet needed = new BitSet();
    private BitSet conflict;
    private int witnesses;

    Shrinker(Trials trials, BitSet conflict) {
        this.trials = trials;
        this.conflict = conflict;
        deadline = trials.deadline;
        placer = trials.placer;
    }

    BitSet conflict() {
        return conflict;
    }

    boolean isMinimal() {
        return conflict.cardinality() == 1 || Bits.isWithin(conflict, needed);
    }

    /** Returns a schedule of the whole conflict where one turns up, which shows that its proof was false. */
    Optional<Schedule> shrink() {
        trimByCounting();
        if (isMinimal() || deadline.isOver()) {
            return Optional.empty();
        }
        placer.want(conflict);
        placer.fill(false);
        rotate();
        if (!isMinimal()
                && !deadline.isOver()
                && !placer.waiting().isEmpty()
                && trials.count(conflict).isEmpty()) {
            trials.amongSuspects(conflict, conflict.cardinality() / 2).ifPresent(this::narrowTo);
            rotate();
        }
        // A question that ran out of its share of the time may be easier once the conflict is smaller.
        for (int round = 0; round < 2 && !placer.waiting().isEmpty(); round++) {
            testEach();
        }
        return placer.waiting().isEmpty() ? Optional.of(placer.schedule()) : Optional.empty();
    }

    /** Drops the hardest lectures first, as the easy ones that stay make witnesses easy to find. */
    private void trimByCounting() {
        if (deadline.isOver() || !narrowsByCounting(conflict)) {
            return;
        }
        List<Integer> order = conflict.stream()
                .boxed()
                .sorted(Placer.hardestFirst(trials.leeway))
                .toList();
        int chunk = 1;
        int refusals = 0;
        // Once the count is tight nothing more can go, and witnesses show that sooner than counting again for each.
        for (int next = 0; next < order.size() && refusals < MOST_REFUSALS && !deadline.isOver(); ) {
            int end = Math.min(order.size(), next + chunk);
            BitSet rest = without(order.subList(next, end));
            if (rest.equals(conflict) || narrowsByCounting(rest)) {
                next = end;
                chunk *= 2;
            } else if (chunk > 1) {
                chunk = 1;
            } else {
                next++;
                refusals++;
            }
        }
    }

    private boolean narrowsByCounting(BitSet lectures) {
        Optional<BitSet> counted = trials.count(lectures);
        conflict = counted.orElse(conflict);
        return counted.isPresent();
    }

    /** Lets the placer try the impossible: whenever it has just one lecture waiting, it holds a witness for that one. */
    private void rotate() {
        placer.want(conflict);
        long patience = 100 + 4L * conflict.cardinality();
        long idle = 0;
        do {
            int only = placer.waiting().nextSetBit(0);
            if (placer.waiting().cardinality() == 1 && !needed.get(only)) {
                keep(only);
                idle = 0;
            }
        } while (idle++ < patience && !isMinimal() && placer.step());
    }

    private void narrowTo(BitSet smaller) {
        conflict = smaller;
        trimByCounting();
    }

    private void testEach() {
        List<Integer> order = leastSuspectFirst();
        int chunk = 1;
        for (int next = 0; next < order.size() && !isMinimal() && !deadline.isOver(); ) {
            int end = Math.min(order.size(), next + chunk);
            BitSet rest = without(order.subList(next, end));
            rest.or(needed);
            if (rest.equals(conflict)) {
                next = end;
                continue;
            }
            Trials.Verdict verdict = trials.decide(rest);
            verdict.conflict().ifPresent(this::narrowTo);
            if (verdict.fits() && chunk == 1) {
                keep(order.get(next));
            }
            next = verdict.conflict().isPresent() || chunk == 1 ? end : next;
            chunk = verdict.conflict().isPresent() ? 2 * chunk : Math.max(1, chunk / 4);
        }
        placer.want(conflict);
    }

    /** Checking every witness would take time in the square of the conflict, so a large one has a sample checked. */
    private void keep(int lecture) {
        if (++witnesses <= WITNESSES_ALL_CHECKED || Integer.bitCount(witnesses) == 1) {
            for (Violation broken :
                    Checker.check(trials.leeway.seminar, placer.schedule()).violations()) {
                if (broken.kind() != Violation.Kind.NOT_PLACED) {
                    throw new IllegalStateException("The placer broke a rule: " + broken.message());
                }
            }
        }
        needed.set(lecture);
    }

    private List<Integer> leastSuspectFirst() {
        return conflict.stream()
                .boxed()
                .sorted(Comparator.comparing((Integer lecture) -> needed.get(lecture))
                        .thenComparingInt(placer::trouble))
                .toList();
    }

    private BitSet without(List<Integer> lectures) {
        BitSet rest = Bits.copy(conflict);
        lectures.forEach(rest::clear);
        return rest;
    }
}
