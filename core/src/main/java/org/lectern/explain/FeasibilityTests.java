package org.lectern.explain;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.lectern.RequestException;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.explain.counting.Obstacles;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.numeric.Bits;
import org.lectern.presolve.Companions;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.SubSeminar;
import org.lectern.repair.EjectionSearch;
import org.lectern.solver.Terms;

/**
 * Finds out whether lectures fit together, by the cheapest means that tells: the ejection search, a count, a solver.
 * Lectures fit when some valid schedule has them all, with or without others. So what does not fit never does with more
 * lectures, whatever the rules, and is a true cause of a whole seminar's not fitting.
 */
final class FeasibilityTests {
    /** A valid schedule with the lectures, or some of them that do not fit, or neither. */
    record Fit(Optional<Schedule> witness, Optional<BitSet> conflict) {
        static final Fit UNDECIDED = new Fit(Optional.empty(), Optional.empty());

        boolean fits() {
            return witness.isPresent();
        }
    }

    private static final int FIRST_GUESS = 4;
    private static final int MOST_SHUFFLED = 64;
    private static final double SHARE_A_QUESTION = 0.3;

    final LectureDomains domains;
    final EjectionSearch search;
    final Deadline deadline;
    private final FeasibilityOracle oracle;

    FeasibilityTests(LectureDomains domains, FeasibilityOracle oracle, Deadline deadline, long seed) {
        this.domains = domains;
        this.oracle = oracle;
        this.deadline = deadline;
        search = new EjectionSearch(domains, deadline, seed);
    }

    Fit decide(BitSet lectures) {
        Fit quick = withoutSolver(lectures);
        return quick.equals(Fit.UNDECIDED) ? solve(lectures, SHARE_A_QUESTION) : quick;
    }

    /** Asks whether the lectures have a schedule with no other beside them.  */
    Fit decideAlone(BitSet lectures) {
        Fit quick = withoutSolver(lectures);
        return quick.equals(Fit.UNDECIDED) ? ask(excerpt(lectures), lectures, SHARE_A_QUESTION) : quick;
    }

    Fit withoutSolver(BitSet lectures) {
        int size = lectures.cardinality();
        if (lectures.stream().anyMatch(domains::isUnplaceable)) {
            return new Fit(Optional.empty(), count(lectures));
        }
        search.want(lectures);
        if (!search.repair(20 + size / 2) && !deadline.isOver()) {
            Optional<BitSet> counted = count(lectures);
            if (counted.isPresent()) {
                return new Fit(Optional.empty(), counted);
            }
            search.repair(50 + 8L * size);
        }
        // First fit leaves no gaps, so it finds the tight chains and packings that ejections break up.
        int attempts = size <= MOST_SHUFFLED ? 4 * size : 0;
        for (int attempt = 0; attempt <= attempts && !search.isSolved() && !deadline.isOver(); attempt++) {
            search.clear();
            search.fill(attempt > 0);
        }
        search.repair(50 + 8L * size);
        return search.isSolved() ? new Fit(Optional.of(search.schedule()), Optional.empty()) : Fit.UNDECIDED;
    }

    /** Asks a solver, with this share of the time that is left. */
    Fit solve(BitSet lectures, double share) {
        Seminar alone = excerpt(lectures);
        if (!domains.companions.matterTo(lectures)) {
            return ask(alone, lectures, share);
        }
        Fit loosely = ask(alone.toBuilder().removeRules(Companions::isMendable).build(), lectures, share / 2);
        if (loosely.conflict().isPresent()) {
            return loosely;
        }
        Fit strictly = ask(alone, lectures, share / 2);
        BitSet closure = domains.companions.closure(lectures);
        return strictly.fits() || closure.equals(lectures) ? strictly : askWithCompanions(lectures, closure, share);
    }

    /** Returns those of the lectures that a count shows not to fit, if any. */
    Optional<BitSet> count(BitSet lectures) {
        Obstacles obstacles = new Obstacles(domains, lectures);
        return obstacles.isEmpty() ? Optional.empty() : Optional.of(obstacles.smallest());
    }

    /** Tries ever more of the lectures that ejected others most often, as a small proof is a quick one. */
    Optional<BitSet> amongSuspects(BitSet lectures, int most) {
        List<Integer> suspects = lectures.stream()
                .boxed()
                .sorted(Comparator.comparingInt(search::ejections).reversed())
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

    Seminar excerpt(BitSet lectures) {
        return SubSeminar.of(domains.seminar, domains.ids(lectures));
    }

    /** The part that a solver blames may need the rest as companions, so it is taken only where none matter. */
    private Fit ask(Seminar part, BitSet lectures, double share) {
        Optional<Outcome> outcome = run(part, Terms.PLAIN, share);
        Optional<Schedule> schedule = outcome.flatMap(Outcome::schedule);
        search.want(lectures);
        schedule.ifPresent(found -> search.adopt(found.placements()));
        boolean whole = part.rules().stream().anyMatch(Companions::isMendable);
        return new Fit(
                schedule,
                outcome.flatMap(Outcome::conflict).map(blamed -> whole ? lectures : domains.lectures(blamed)));
    }

    /** Any lecture may be left out at a price of 1, which a companion pays when it is placed too. So the cost counts the rest. */
    private Fit askWithCompanions(BitSet lectures, BitSet closure, double share) {
        List<String> companions = domains.ids(Bits.without(closure, lectures));
        CostTable.Builder price = CostTable.over(Axis.LECTURE);
        companions.forEach(id -> price.entry(List.of(id), BigDecimal.ONE));
        Seminar part = excerpt(closure).toBuilder().costs(price.build()).build();
        Optional<Outcome> outcome = run(part, Terms.PLAIN.leavingOut(closure.cardinality(), 1), share);
        return new Fit(
                outcome.filter(found -> found.cost().orElse(-1) == companions.size())
                        .flatMap(Outcome::schedule),
                outcome.filter(found -> found.bound().orElse(0) > companions.size())
                        .map(found -> lectures));
    }

    private Optional<Outcome> run(Seminar part, Terms terms, double share) {
        try {
            return deadline.isOver()
                    ? Optional.empty()
                    : Optional.of(oracle.decide(part, terms, deadline.share(share)));
        } catch (RequestException declined) {
            return Optional.empty();
        }
    }
}
