package org.lectern.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lectern.engine.Deadline;
import org.lectern.model.Schedule;
import org.lectern.presolve.LectureDomains;
import org.lectern.repair.EjectionSearch;

/**
 * Looks for a small conflict in a seminar that has no obstacle. A solver may take long to prove a large seminar
 * infeasible for the sake of a few lectures, but the ejection search keeps ejecting those very lectures.
 */
public final class ConflictSearch {
    /** A schedule of every lecture, or lectures that are proved not to fit, or neither. */
    public record Discovery(Optional<Schedule> schedule, Optional<List<String>> conflict) {}

    private static final int[] STEPS_A_LECTURE = {4, 16, 64};
    private static final int MOST_SUSPECTS = 256;

    private ConflictSearch() {}

    public static Discovery explore(LectureDomains domains, FeasibilityOracle oracle, Deadline deadline, long seed) {
        BitSet lectures = domains.everyLecture();
        FeasibilityTests tests = new FeasibilityTests(domains.withoutDemands(), oracle, deadline, seed);
        EjectionSearch search = tests.search;
        for (int steps : STEPS_A_LECTURE) {
            search.want(lectures);
            search.fill(false);
            if (search.repair((long) steps * lectures.cardinality())) {
                return new Discovery(Optional.of(search.schedule()).filter(domains::keepsRules), Optional.empty());
            }
            Optional<BitSet> conflict =
                    tests.amongSuspects(lectures, Math.min(MOST_SUSPECTS, lectures.cardinality() / 2));
            if (conflict.isPresent()) {
                return new Discovery(Optional.empty(), conflict.map(domains::ids));
            }
        }
        return new Discovery(Optional.empty(), Optional.empty());
    }
}
