package org.lectern.explain;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.engine.Deadline;
import org.lectern.model.Schedule;
import org.lectern.numeric.Bits;
import org.lectern.numeric.DeletionFilter;
import org.lectern.repair.EjectionSearch;

/**
 * Shrinks lectures that are proved not to fit until each is needed. A lecture goes when the rest are proved not to fit,
 * by counting or by a solver. It stays when there is a witness, a schedule of all the others. One witness is a few
 * ejections away from the next, so the ejection search finds nearly all of them, and the solver gets what is left.
 */
final class ConflictMinimiser {
    private static final int WITNESSES_ALL_CHECKED = 32;
    private static final int MOST_REFUSALS = 24;

    private final FeasibilityTests tests;
    private final Deadline deadline;
    private final EjectionSearch search;
    private final BitSet needed = new BitSet();
    private BitSet conflict;
    private int witnesses;
    private int refusals;

    ConflictMinimiser(FeasibilityTests tests, BitSet conflict) {
        this.tests = tests;
        this.conflict = conflict;
        deadline = tests.deadline;
        search = tests.search;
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
        search.want(conflict);
        search.fill(false);
        rotate();
        if (!isMinimal()
                && !deadline.isOver()
                && !search.isSolved()
                && tests.count(conflict).isEmpty()) {
            tests.amongSuspects(conflict, conflict.cardinality() / 2).ifPresent(this::narrowTo);
            rotate();
        }
        // A question that ran out of its share of the time may be easier once the conflict is smaller.
        for (int round = 0; round < 2 && !search.isSolved(); round++) {
            testEach();
        }
        return search.isSolved() ? Optional.of(search.schedule()) : Optional.empty();
    }

    /**
     * Shrinks on until the lectures have a schedule of their own with any one gone. Where companions matter, a witness says
     * nothing of a smaller set, so each deletion voids the witnesses.
     */
    void shrinkAlone() {
        if (!tests.domains.companions.matterTo(conflict)) {
            return;
        }
        for (int size = -1; size != conflict.cardinality(); ) {
            size = conflict.cardinality();
            needed.clear();
            DeletionFilter.pass(leastSuspectFirst(), deadline::isOver, tried -> {
                BitSet rest = without(tried);
                if (rest.equals(conflict) || rest.isEmpty()) {
                    return rest.equals(conflict);
                }
                FeasibilityTests.Fit fit = tests.decideAlone(rest);
                fit.conflict().ifPresent(smaller -> conflict = smaller);
                needed.set(tried.get(0), fit.fits() && tried.size() == 1);
                return fit.conflict().isPresent();
            });
        }
    }

    /** Drops the hardest lectures first, as the easy ones that stay make witnesses easy to find. */
    private void trimByCounting() {
        if (deadline.isOver() || !narrowsByCounting(conflict)) {
            return;
        }
        List<Integer> order = conflict.stream()
                .boxed()
                .sorted(EjectionSearch.hardestFirst(tests.domains))
                .toList();
        refusals = 0;
        // Once the count is tight nothing more can go, and witnesses show that sooner than counting again for each.
        DeletionFilter.pass(order, () -> refusals >= MOST_REFUSALS || deadline.isOver(), tried -> {
            BitSet rest = without(tried);
            boolean gone = rest.equals(conflict) || narrowsByCounting(rest);
            refusals += !gone && tried.size() == 1 ? 1 : 0;
            return gone;
        });
    }

    private boolean narrowsByCounting(BitSet lectures) {
        Optional<BitSet> counted = tests.count(lectures);
        conflict = counted.orElse(conflict);
        return counted.isPresent();
    }

    /** Lets the ejection search try the impossible: whenever it has just one lecture waiting, it holds a witness for that one. */
    private void rotate() {
        search.want(conflict);
        long patience = 100 + 4L * conflict.cardinality();
        long idle = 0;
        do {
            int only = search.waiting().nextSetBit(0);
            if (search.waiting().cardinality() == 1 && !needed.get(only) && search.isValid()) {
                keep(only, search::schedule);
                idle = 0;
            }
        } while (idle++ < patience && !isMinimal() && search.step());
    }

    private void narrowTo(BitSet smaller) {
        conflict = smaller;
        trimByCounting();
    }

    private void testEach() {
        DeletionFilter.pass(leastSuspectFirst(), () -> isMinimal() || deadline.isOver(), this::deletes);
        search.want(conflict);
    }

    private boolean deletes(List<Integer> tried) {
        BitSet rest = without(tried);
        rest.or(needed);
        if (rest.equals(conflict)) {
            return true;
        }
        FeasibilityTests.Fit fit = tests.decide(rest);
        fit.conflict().ifPresent(this::narrowTo);
        if (fit.fits() && tried.size() == 1) {
            keep(tried.get(0), fit.witness()::orElseThrow);
        }
        return fit.conflict().isPresent();
    }

    /** Checking every witness would take time in the square of the conflict, so a large one has a sample checked. */
    private void keep(int lecture, Supplier<Schedule> witness) {
        if (++witnesses <= WITNESSES_ALL_CHECKED || Integer.bitCount(witnesses) == 1) {
            for (Violation broken :
                    Checker.check(tests.domains.seminar, witness.get()).violations()) {
                if (broken.kind() != Violation.Kind.NOT_PLACED) {
                    throw new IllegalStateException("The ejection search broke a rule: " + broken.message());
                }
            }
        }
        needed.set(lecture);
    }

    private List<Integer> leastSuspectFirst() {
        return conflict.stream()
                .boxed()
                .sorted(Comparator.comparing((Integer lecture) -> needed.get(lecture))
                        .thenComparingInt(search::ejections))
                .toList();
    }

    private BitSet without(List<Integer> lectures) {
        BitSet rest = Bits.copy(conflict);
        lectures.forEach(rest::clear);
        return rest;
    }
}
