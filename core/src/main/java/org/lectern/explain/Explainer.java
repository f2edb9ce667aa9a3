package org.lectern.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lectern.Conflict;
import org.lectern.engine.Deadline;
import org.lectern.model.Schedule;

/** Turns a proof that a seminar has no schedule into a minimal conflict and its words. */
public final class Explainer {
    /** The conflict, or else a schedule of lectures that a solver claimed do not fit. */
    public record Finding(Optional<Conflict> conflict, Optional<Schedule> counterexample) {}

    private static final double SHARE_TO_SHRINK = 0.85;

    private final Leeway leeway;
    private final Names names;
    private final Trials trials;
    private final Deadline deadline;
    private final long seed;

    public Explainer(Leeway leeway, Decider decider, Deadline deadline, long seed) {
        this.leeway = leeway;
        this.deadline = deadline;
        this.seed = seed;
        names = new Names(leeway);
        trials = new Trials(leeway, decider, deadline.share(SHARE_TO_SHRINK), seed);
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
        Shrinker shrinker = new Shrinker(trials, obstacles.smallest());
        // Counting is never wrong, so where the shrunk lectures fit, a solver's claim on the way was.
        if (counted.isMinimal() || shrinker.shrink().isPresent()) {
            return counted;
        }
        BitSet conflict = shrinker.conflict();
        String addendum = "";
        if (conflict.cardinality() < counted.lectures().size()) {
            addendum = !deadline.isOver() && new Obstacles(leeway, conflict).isEmpty()
                    ? "\n" + diagnosis(conflict)
                    : " Even " + names.some(conflict) + " do not fit on their own.";
        }
        return Conflict.of(names.ids(conflict), obstacles.message(addendum), shrinker.isMinimal());
    }

    /** Shrinks and words the lectures that a solver blames. Where it is not trusted, the decider is asked first. */
    public Finding explain(List<String> blamed, boolean trusted) {
        BitSet lectures = leeway.lectures(blamed);
        Trials.Verdict second = trusted ? Trials.Verdict.UNDECIDED : trials.solve(lectures, 0.5);
        Shrinker shrinker = new Shrinker(trials, second.conflict().orElse(lectures));
        Optional<Schedule> counterexample = second.fits() ? Optional.of(trials.placer.schedule()) : shrinker.shrink();
        if (counterexample.isPresent()) {
            return new Finding(Optional.empty(), counterexample);
        }
        BitSet conflict = shrinker.conflict();
        Obstacles obstacles = new Obstacles(leeway, conflict);
        String message = obstacles.isEmpty() ? diagnosis(conflict) : obstacles.message("");
        return new Finding(
                Optional.of(Conflict.of(names.ids(conflict), message, shrinker.isMinimal())), Optional.empty());
    }

    private String diagnosis(BitSet conflict) {
        return new Diagnosis(leeway.seminar, names.ids(conflict), deadline, seed).message();
    }
}
