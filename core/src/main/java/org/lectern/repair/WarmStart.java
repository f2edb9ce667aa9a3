package org.lectern.repair;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.engine.Deadline;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.presolve.Companions;
import org.lectern.presolve.LectureDomains;

/** The schedule that partial placing and re-planning start from: what still holds of an earlier one, and a quick fill. */
public final class WarmStart {
    private static final int STEPS_A_LECTURE = 20;

    private final LectureDomains domains;
    private final Schedule previous;
    private final List<Placement> staying = new ArrayList<>();
    private int displaced;

    public WarmStart(LectureDomains domains, Schedule previous) {
        this.domains = domains;
        this.previous = previous;
        for (String lecture : domains.seminar.ids(Axis.LECTURE)) {
            Placement old = previous.placement(lecture).orElse(null);
            if (old != null && domains.allows(old)) {
                staying.add(old);
            } else if (old != null) {
                displaced++;
            }
        }
    }

    /** Returns the earlier placements that break no rule on their own. */
    public List<Placement> staying() {
        return staying;
    }

    /** Returns the number of lectures whose earlier placement is gone or breaks a rule on its own. */
    public int displaced() {
        return displaced;
    }

    /** Returns how many lectures cannot stay: the displaced, and some of each clash that shares no lecture with another. */
    public int leastChanged() {
        Seminar seminar = domains.seminar;
        BitSet counted = new BitSet();
        int least = displaced;
        for (Violation broken : Checker.check(seminar, Schedule.of(staying)).violations()) {
            BitSet lectures = domains.lectures(broken.lectures());
            int excess = excess(broken);
            if (excess > 0 && !counted.intersects(lectures)) {
                counted.or(lectures);
                least += excess;
            }
        }
        return least;
    }

    private int excess(Violation broken) {
        int involved = broken.lectures().size();
        return switch (broken.kind()) {
            case PERSON_CLASH, ROOM_CLASH, NOT_APART, OUT_OF_ORDER -> involved - 1;
            case OVERLOADED ->
                involved
                        - domains.load[
                                domains.seminar.indexOf(
                                        Axis.LECTURER, broken.person().orElseThrow())];
            case RULE_BROKEN -> Companions.isMendable(broken.rule().orElseThrow()) ? 0 : 1;
            case TOO_PARALLEL ->
                involved
                        - domains.parallel[
                                domains.seminar.indexOf(
                                        Axis.SLOT, broken.slots().get(0))];
            default -> 0;
        };
    }

    /** Keeps what it can of these placements, in their order, and gives each other one the nearest free place, if all get one. */
    public static Optional<Schedule> settled(LectureDomains domains, List<Placement> placements, Deadline deadline) {
        EjectionSearch search = new EjectionSearch(domains, deadline, 0);
        search.want(domains.lectures(placements.stream().map(Placement::lecture).toList()));
        search.adopt(placements);
        search.fillNear(Schedule.of(placements));
        return Optional.of(search.schedule())
                .filter(found -> search.isSolved() && (!domains.hasDemands() || domains.keepsRules(found)));
    }

    /** Returns a schedule without whatever is in the way of a placeable lecture, and with it if the rules allow. */
    public Schedule including(String lecture, Schedule schedule, Deadline deadline) {
        if (schedule.placement(lecture).isPresent()) {
            return schedule;
        }
        EjectionSearch search = new EjectionSearch(domains, deadline, 0);
        search.want(domains.placeable());
        search.adopt(schedule.placements());
        search.force(domains.seminar.indexOf(Axis.LECTURE, lecture));
        search.fill(false);
        search.makeValid();
        return search.schedule();
    }

    /**
     * Returns a schedule that may leave lectures out. First fit may take all the time, as no solver would be done sooner.
     * Repairs get a share of the rest, and stop once they are down to the least that must be left out.
     */
    public Schedule fill(int leastOut, Deadline deadline, double shareToRepair, long seed) {
        BitSet lectures = domains.placeable();
        int goal = Math.max(0, leastOut - (domains.length.length - lectures.cardinality()));
        EjectionSearch search = new EjectionSearch(domains, deadline, seed);
        search.want(lectures);
        search.adopt(staying);
        search.fillNear(previous);
        search.fill(false);
        Schedule firstFit = search.schedule();
        Schedule best = firstFit;
        int fewest = search.waiting().cardinality();
        long allowance = STEPS_A_LECTURE * (lectures.cardinality() + 10L);
        Deadline repairs = deadline.share(shareToRepair);
        for (long step = 0; step < allowance && fewest > goal && !repairs.isOver() && search.step(); step++) {
            if (search.waiting().cardinality() < fewest) {
                fewest = search.waiting().cardinality();
                best = search.schedule();
            }
        }
        if (!best.equals(firstFit)) {
            best = withReturns(search, best);
        }
        if (domains.companions.matterTo(lectures)) {
            search.adopt(best.placements());
            search.makeValid();
            best = search.schedule();
        }
        return best;
    }

    /** Repairs push lectures about. Many can go back afterwards, and each that does may free the place of another. */
    private Schedule withReturns(EjectionSearch search, Schedule repaired) {
        search.adopt(repaired.placements());
        for (boolean returned = true; returned; ) {
            returned = false;
            for (Placement old : staying) {
                returned |= search.moveTo(old);
            }
        }
        return search.schedule();
    }
}
