package org.lectern.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.engine.Deadline;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** The schedule that partial placing and re-planning start from: what still holds of an earlier one, and a quick fill. */
public final class Carryover {
    private static final int STEPS_A_LECTURE = 20;

    private final Leeway leeway;
    private final Schedule previous;
    private final List<Placement> standing = new ArrayList<>();
    private int displaced;

    public Carryover(Leeway leeway, Schedule previous) {
        this.leeway = leeway;
        this.previous = previous;
        for (String lecture : leeway.seminar.ids(Axis.LECTURE)) {
            Placement old = previous.placement(lecture).orElse(null);
            if (old != null && leeway.allows(old)) {
                standing.add(old);
            } else if (old != null) {
                displaced++;
            }
        }
    }

    /** Returns the earlier placements that break no rule on their own. */
    public List<Placement> standing() {
        return standing;
    }

    /** Returns the number of lectures whose earlier placement is gone or breaks a rule on its own. */
    public int displaced() {
        return displaced;
    }

    /** Returns how many lectures cannot stay: the displaced, and some of each clash that shares no lecture with another. */
    public int leastChanged() {
        Seminar seminar = leeway.seminar;
        BitSet counted = new BitSet();
        int least = displaced;
        for (Violation broken : Checker.check(seminar, Schedule.of(standing)).violations()) {
            BitSet lectures = leeway.lectures(broken.lectures());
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
                        - leeway.load[
                                leeway.seminar.indexOf(
                                        Axis.LECTURER, broken.person().orElseThrow())];
            case TOO_PARALLEL ->
                involved
                        - leeway.parallel[
                                leeway.seminar.indexOf(Axis.SLOT, broken.slots().get(0))];
            default -> 0;
        };
    }

    /** Returns a schedule with a lecture that is no misfit, and without whatever is then in its way. */
    public Schedule including(String lecture, Schedule schedule, Deadline deadline) {
        if (schedule.placement(lecture).isPresent()) {
            return schedule;
        }
        Placer placer = new Placer(leeway, deadline, 0);
        placer.want(leeway.withoutMisfits());
        placer.adopt(schedule.placements());
        placer.force(leeway.seminar.indexOf(Axis.LECTURE, lecture));
        placer.fill(false);
        return placer.schedule();
    }

    /**
     * Returns a schedule that may leave lectures out. First fit may take all the time, as no solver would be done sooner.
     * Repairs get a share of the rest, and stop once they are down to the least that must be left out.
     */
    public Schedule fill(int leastOut, Deadline deadline, double shareToRepair, long seed) {
        BitSet lectures = leeway.withoutMisfits();
        int goal = Math.max(0, leastOut - (leeway.length.length - lectures.cardinality()));
        Placer placer = new Placer(leeway, deadline, seed);
        placer.want(lectures);
        placer.adopt(standing);
        placer.fillNear(previous);
        placer.fill(false);
        Schedule firstFit = placer.schedule();
        Schedule best = firstFit;
        int fewest = placer.waiting().cardinality();
        long allowance = STEPS_A_LECTURE * (lectures.cardinality() + 10L);
        Deadline repairs = deadline.share(shareToRepair);
        for (long step = 0; step < allowance && fewest > goal && !repairs.isOver() && placer.step(); step++) {
            if (placer.waiting().cardinality() < fewest) {
                fewest = placer.waiting().cardinality();
                best = placer.schedule();
            }
        }
        return best.equals(firstFit) ? best : withReturns(placer, best);
    }

    /** Repairs push lectures about. Many can go back afterwards, and each that does may free the place of another. */
    private Schedule withReturns(Placer placer, Schedule repaired) {
        placer.adopt(repaired.placements());
        for (boolean returned = true; returned; ) {
            returned = false;
            for (Placement old : standing) {
                returned |= placer.moveTo(old);
            }
        }
        return placer.schedule();
    }
}
