package org.lectern.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.Conflict;
import org.lectern.RequestException;
import org.lectern.engine.Deadline;
import org.lectern.explain.words.Names;
import org.lectern.model.Axis;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.Companions;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.SubSeminar;
import org.lectern.solver.Terms;
import org.lectern.text.Words;

/**
 * Words a conflict that rests on rules such as {@code at least} and {@code even}. Those get worse when a lecture is taken
 * away, so the conflict has every lecture, and names the rules.
 */
final class DemandConflict {
    private static final double SHARE_A_RULE = 0.3;

    private DemandConflict() {}

    /** Takes a seminar that is proved to have no schedule. It names the rules that would each be enough to drop, or else all. */
    static Conflict of(LectureDomains domains, FeasibilityOracle oracle, Deadline deadline) {
        Seminar bare = SubSeminar.withoutCosts(domains.seminar);
        List<Rule> demands = bare.rules().stream().filter(Companions::isDemand).toList();
        List<Rule> enough = new ArrayList<>();
        for (Rule rule : demands.size() > 1 ? demands : List.<Rule>of()) {
            if (schedule(bare.toBuilder().removeRules(rule::equals).build(), oracle, deadline)
                    .isPresent()) {
                enough.add(rule);
            }
        }
        Names names = new Names(domains);
        List<Rule> named = enough.isEmpty() ? demands : enough;
        List<String> remedies = named.size() == 1
                ? Names.remedies(named.get(0))
                : List.of("give one of these rules a penalty", "let it ask for less");
        return Conflict.of(
                domains.seminar.ids(Axis.LECTURE),
                "No schedule keeps " + Words.and(named.stream().map(names::rule).toList())
                        + " together with everything else that must hold. " + Names.advice(remedies),
                false);
    }

    static Optional<Schedule> schedule(Seminar seminar, FeasibilityOracle oracle, Deadline deadline) {
        try {
            return deadline.isOver()
                    ? Optional.empty()
                    : oracle.decide(seminar, Terms.PLAIN, deadline.share(SHARE_A_RULE))
                            .schedule();
        } catch (RequestException declined) {
            return Optional.empty();
        }
    }
}
