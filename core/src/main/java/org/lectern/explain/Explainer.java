package org.lectern.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lectern.Conflict;
import org.lectern.engine.Deadline;
import org.lectern.explain.counting.Obstacles;
import org.lectern.explain.remedy.Remedies;
import org.lectern.explain.words.Names;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.Companions;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.SubSeminar;
import org.lectern.text.Words;

/** Turns a proof that a seminar has no schedule into a minimal conflict and its words. */
public final class Explainer {
    /** The conflict, or else a schedule of lectures that a solver claimed do not fit. */
    public record Finding(Optional<Conflict> conflict, Optional<Schedule> counterexample) {}

    private static final double SHARE_TO_SHRINK = 0.85;
    private static final double SHARE_A_REMEDY = 0.3;

    private final LectureDomains whole;

    /** The seminar without the rules that are about all lectures at once. */
    private final LectureDomains domains;

    private final Names names;
    private final FeasibilityTests tests;
    private final Deadline deadline;
    private final long seed;
    private final FeasibilityOracle oracle;

    public Explainer(LectureDomains whole, FeasibilityOracle oracle, Deadline deadline, long seed) {
        this.whole = whole;
        domains = whole.withoutDemands();
        this.deadline = deadline;
        this.seed = seed;
        this.oracle = oracle;
        names = new Names(domains);
        tests = new FeasibilityTests(domains, oracle, deadline.share(SHARE_TO_SHRINK), seed);
    }

    /** Returns the lectures that a solver blames as they stand. */
    public static Conflict unshrunk(List<String> blamed) {
        String message = "There is no way to place "
                + (blamed.size() == 1
                        ? "this lecture."
                        : "all of these " + Names.count(blamed.size(), "lecture") + ".");
        return Conflict.of(blamed, message, blamed.size() == 1);
    }

    /** Tells every obstacle, and shrinks the smallest. */
    public Conflict explain(Obstacles obstacles) {
        Conflict counted = obstacles.unshrunk();
        ConflictMinimiser minimiser = new ConflictMinimiser(tests, obstacles.smallest());
        // Counting is never wrong, so where the shrunk lectures fit, a solver's claim on the way was.
        if (counted.isMinimal() || minimiser.shrink().isPresent()) {
            return counted;
        }
        BitSet conflict = minimiser.conflict();
        String addendum = "";
        if (conflict.cardinality() < counted.lectures().size()) {
            addendum = !deadline.isOver() && new Obstacles(domains, conflict).isEmpty()
                    ? "\n" + diagnosis(conflict)
                    : " Even " + names.some(conflict) + " do not fit on their own.";
        }
        return onTheirOwn(minimiser, obstacles.message(addendum));
    }

    /** Shrinks and words the lectures that a solver blames. Where it is not trusted, the oracle is asked first. */
    public Finding explain(List<String> blamed, boolean trusted) {
        if (!whole.hasDemands()) {
            return shrink(domains.lectures(blamed), trusted);
        }
        Optional<BitSet> without = tests.decide(domains.everyLecture()).conflict();
        if (without.isPresent()) {
            return shrink(without.get(), true);
        }
        Optional<Schedule> found = trusted
                ? Optional.empty()
                : DemandConflict.schedule(SubSeminar.withoutCosts(whole.seminar), oracle, deadline);
        return new Finding(
                found.isPresent() ? Optional.empty() : Optional.of(DemandConflict.of(whole, oracle, deadline)), found);
    }

    private Finding shrink(BitSet named, boolean trusted) {
        // What a plugin blames may only lack its companions.
        BitSet lectures = trusted || !domains.companions.matterTo(named) ? named : domains.everyLecture();
        FeasibilityTests.Fit second = trusted ? FeasibilityTests.Fit.UNDECIDED : tests.solve(lectures, 0.5);
        ConflictMinimiser minimiser =
                new ConflictMinimiser(tests, second.conflict().orElse(lectures));
        Optional<Schedule> counterexample = second.witness().or(minimiser::shrink);
        if (counterexample.isPresent()) {
            return new Finding(Optional.empty(), counterexample);
        }
        BitSet conflict = minimiser.conflict();
        Obstacles obstacles = new Obstacles(domains, conflict);
        String message = obstacles.isEmpty() ? diagnosis(conflict) : obstacles.message("");
        return new Finding(Optional.of(onTheirOwn(minimiser, message)), Optional.empty());
    }

    /** Returns a valid schedule that has this lecture, or why none does, or neither. */
    public Finding including(String lecture) {
        BitSet one = domains.lectures(List.of(lecture));
        FeasibilityTests.Fit fit = tests.decide(one);
        return new Finding(
                fit.conflict().map(unused -> Conflict.of(List.of(lecture), diagnosis(one), true)),
                fit.witness().filter(whole::keepsRules));
    }

    /** The words tell the cause. The list is what has no schedule on its own, which a rule can make a part of the cause. */
    private Conflict onTheirOwn(ConflictMinimiser minimiser, String cause) {
        int size = minimiser.conflict().cardinality();
        minimiser.shrinkAlone();
        BitSet conflict = minimiser.conflict();
        String addendum = conflict.cardinality() == size
                ? ""
                : "\nWith no other lecture at all, even " + names.some(conflict) + " would break "
                        + Words.or(tests.excerpt(conflict).rules().stream()
                                .filter(Companions::isMendable)
                                .map(names::rule)
                                .distinct()
                                .toList())
                        + ".";
        return Conflict.of(domains.ids(conflict), cause + addendum, minimiser.isMinimal());
    }

    private String diagnosis(BitSet conflict) {
        List<String> ids = domains.ids(conflict);
        return new Remedies(tests.excerpt(domains.companions.closure(conflict)), ids, loosened -> fitIn(loosened, ids))
                .message();
    }

    /** Most changes do not help, which would take a solver long to prove. It is asked only for the sake of rules. */
    private boolean fitIn(Seminar loosened, List<String> ids) {
        if (deadline.isOver()) {
            return false;
        }
        LectureDomains loose = LectureDomains.of(loosened);
        FeasibilityTests inLoosened = new FeasibilityTests(loose, oracle, deadline.share(SHARE_A_REMEDY), seed);
        return (domains.seminar.rules().isEmpty()
                        ? inLoosened.withoutSolver(loose.lectures(ids))
                        : inLoosened.decide(loose.lectures(ids)))
                .fits();
    }
}
