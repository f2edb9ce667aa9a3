package org.lectern.plan;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.Move;
import org.lectern.Progress.Goal;
import org.lectern.check.Checker;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;
import org.lectern.presolve.SubSeminar;
import org.lectern.repair.WarmStart;

/**
 * Finds the fewest moves of a large re-plan from the few lectures that are in trouble. With all the others gone, their
 * fewest moves are a lower bound; with all the others pinned, a schedule. Until the two meet, the lectures that stood in
 * the first solution's way join them.
 */
final class LocalReplan {
    private static final double SHARE_A_SOLVE = 0.5;
    private static final long POLLS_A_SOLVE = 20_000;

    private final LectureDomains domains;
    private final Seminar seminar;
    private final Schedule previous;
    private final SolverRuns runs;
    private final BestSoFar soFar;
    private final int mostOut;

    LocalReplan(LectureDomains domains, Schedule previous, SolverRuns runs, BestSoFar soFar, int mostOut) {
        this.domains = domains;
        this.previous = previous;
        this.runs = runs;
        this.soFar = soFar;
        this.mostOut = mostOut;
        seminar = domains.seminar;
    }

    /** Takes the earlier placements that break no rule on their own. It gives up once half of the lectures are involved. */
    void run(List<Placement> staying, Deadline deadline) {
        if (isDone(deadline)) {
            return;
        }
        BitSet troubled = domains.companions.closure(involvedInBreaches(staying));
        while (2 * troubled.cardinality() <= seminar.lectures().size() && !isDone(deadline)) {
            Set<String> ids = Set.copyOf(domains.ids(troubled));
            Schedule best = soFar.best();
            Schedule start = best == null
                    ? null
                    : Schedule.of(best.placements().stream()
                            .filter(at -> ids.contains(at.lecture()))
                            .toList());
            Outcome relaxed = solve(SubSeminar.of(seminar, ids), start, 0, deadline);
            relaxed.bound().ifPresent(bound -> soFar.proved(Goal.MOVES, BigDecimal.valueOf(bound), relaxed.prover()));
            if (relaxed.schedule().isEmpty() || isDone(deadline)) {
                return;
            }
            List<Placement> others =
                    staying.stream().filter(at -> !ids.contains(at.lecture())).toList();
            List<Placement> together = new ArrayList<>(others);
            together.addAll(relaxed.schedule().get().placements());
            // Mostly the first solution needs only other rooms.
            Optional<Schedule> settled = WarmStart.settled(domains, together, deadline);
            settled.ifPresent(this::keepIfFewer);
            if (!isDone(deadline)) {
                Seminar pinned = SubSeminar.pinning(SubSeminar.withoutCosts(seminar), Schedule.of(others));
                solve(pinned, settled.orElse(null), soFar.least(Goal.MOVES), deadline)
                        .schedule()
                        .ifPresent(this::keepIfFewer);
            }
            BitSet inTheWay = Bits.without(involvedInBreaches(together), troubled);
            if (inTheWay.isEmpty() || !relaxed.isOptimal()) {
                return;
            }
            troubled.or(domains.companions.closure(inTheWay));
        }
    }

    private void keepIfFewer(Schedule found) {
        if (soFar.best() == null || Move.between(previous, found).size() < soFar.moves()) {
            soFar.keep(found);
        }
    }

    private boolean isDone(Deadline deadline) {
        return deadline.isOver()
                || runs.isAtFault()
                || (soFar.best() != null && soFar.moves() <= soFar.least(Goal.MOVES));
    }

    /** Returns the lectures that are missing from these placements, or break a rule there. */
    private BitSet involvedInBreaches(List<Placement> placements) {
        BitSet involved = new BitSet();
        Checker.check(seminar, Schedule.of(placements))
                .violations()
                .forEach(broken -> involved.or(domains.lectures(broken.lectures())));
        return involved;
    }

    private Outcome solve(Seminar variant, @Nullable Schedule start, int bound, Deadline deadline) {
        Objective moves = Objective.of(variant, mostOut, 0).pricingMoves(previous, BigDecimal.ONE, true);
        return runs.countsWork()
                ? runs.aside(moves, start, OptionalLong.of(bound), deadline, POLLS_A_SOLVE)
                : runs.aside(moves, start, OptionalLong.of(bound), deadline.share(SHARE_A_SOLVE), Long.MAX_VALUE);
    }
}
