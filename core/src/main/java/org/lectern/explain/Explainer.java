package org.lectern.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lectern.Conflict;
import org.lectern.engine.Deadline;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Turns a proof that a seminar has no schedule into a minimal conflict and its words. */
public final class Explainer {
    /** The conflict, or else a schedule of lectures that a solver claimed do not fit. */
    public record Finding(Optional<Conflict> conflict, Optional<Schedule> counterexample) {}

    private static final double SHARE_TO_SHRINK = 0.85;

    private final Leeway leeway;
    private final Names names;
    private final Oracle oracle;
    private final Deadline deadline;
    private final long seed;

    public Explainer(Leeway leeway, Oracle.Decider decider, Deadline deadline, long seed) {
        this.leeway = leeway;
        this.deadline = deadline;
        this.seed = seed;
        names = new Names(leeway);
        oracle = new Oracle(leeway, decider);
    }

    /** Returns the smallest obstacle as it stands, with the words of all. */
    public static Conflict unshrunk(Leeway leeway, Obstacles obstacles) {
        BitSet lectures = obstacles.smallest();
        return Conflict.of(new Names(leeway).ids(lectures), obstacles.message(), lectures.cardinality() <= 2);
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
        BitSet counted = obstacles.smallest();
        if (counted.cardinality() <= 2) {
            return unshrunk(leeway, obstacles);
        }
        Shrinker shrinker = new Shrinker(leeway, counted, oracle, deadline.share(SHARE_TO_SHRINK), seed);
        if (shrinker.shrink().isPresent()) {
            // Counting is never wrong, so a solver's claim on the way was.
            return unshrunk(leeway, obstacles);
        }
        BitSet conflict = shrinker.conflict();
        String message = obstacles.message();
        if (!conflict.equals(counted) && new Obstacles(leeway, conflict).isEmpty()) {
            message += "\n" + new Diagnosis(leeway.seminar, names.ids(conflict), deadline, seed).message();
        }
        return Conflict.of(names.ids(conflict), message, shrinker.isMinimal());
    }

    /** Shrinks and words the lectures that a solver blames. Where it is not trusted, the oracle is asked first. */
    public Finding explain(List<String> blamed, boolean trusted) {
        BitSet lectures = oracle.positions(blamed);
        if (!trusted) {
            Oracle.Answer answer = oracle.ask(lectures, deadline.share(0.5));
            if (answer.schedule().isPresent()) {
                return new Finding(Optional.empty(), answer.schedule());
            }
            lectures = answer.conflict().orElse(lectures);
        }
        Shrinker shrinker = new Shrinker(leeway, lectures, oracle, deadline.share(SHARE_TO_SHRINK), seed);
        Optional<Schedule> counterexample = shrinker.shrink();
        if (counterexample.isPresent()) {
            return new Finding(Optional.empty(), counterexample);
        }
        BitSet conflict = shrinker.conflict();
        Obstacles obstacles = new Obstacles(leeway, conflict);
        Seminar seminar = leeway.seminar;
        String message = obstacles.isEmpty()
                ? new Diagnosis(seminar, names.ids(conflict), deadline, seed).message()
                : obstacles.message();
        return new Finding(
                Optional.of(Conflict.of(names.ids(conflict), message, shrinker.isMinimal())), Optional.empty());
    }
}
