package org.lectern.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lectern.engine.Deadline;
import org.lectern.model.Schedule;

/**
 * Looks for a small conflict in a seminar that has no obstacle. A solver may take long to prove a large seminar
 * infeasible for the sake of a few lectures, but the placer keeps stumbling over those very lectures.
 */
public final class Scout {
    /** A schedule of every lecture, or lectures that are proved not to fit, or neither. */
    public record Report(Optional<Schedule> schedule, Optional<List<String>> conflict) {}

    private static final int[] STEPS_A_LECTURE = {4, 16, 64};
    private static final int MOST_SUSPECTS = 256;

    private Scout() {}

    public static Report explore(Leeway leeway, Decider decider, Deadline deadline, long seed) {
        BitSet lectures = leeway.everyLecture();
        Trials trials = new Trials(leeway, decider, deadline, seed);
        Placer placer = trials.placer;
        for (int steps : STEPS_A_LECTURE) {
            placer.want(lectures);
            placer.fill(false);
            if (placer.repair((long) steps * lectures.cardinality())) {
                return new Report(Optional.of(placer.schedule()), Optional.empty());
            }
            Optional<BitSet> conflict =
                    trials.amongSuspects(lectures, Math.min(MOST_SUSPECTS, lectures.cardinality() / 2));
            if (conflict.isPresent()) {
                return new Report(Optional.empty(), conflict.map(new Names(leeway)::ids));
            }
        }
        return new Report(Optional.empty(), Optional.empty());
    }
}
