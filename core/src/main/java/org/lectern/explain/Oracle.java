package org.lectern.explain;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lectern.RequestException;
import org.lectern.engine.Deadline;
import org.lectern.engine.Outcome;
import org.lectern.model.Axis;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Asks a solver whether some lectures fit together when all others are gone. */
public final class Oracle {
    /** Solves a seminar without costs, or throws {@link RequestException} where no solver at hand takes it. */
    public interface Decider {
        Outcome decide(Seminar seminar, Deadline deadline);
    }

    /** A schedule of the lectures, or those of them that are proved not to fit, or neither. */
    record Answer(Optional<Schedule> schedule, Optional<BitSet> conflict) {
        static final Answer UNKNOWN = new Answer(Optional.empty(), Optional.empty());
    }

    private final Leeway leeway;
    private final Decider decider;

    Oracle(Leeway leeway, Decider decider) {
        this.leeway = leeway;
        this.decider = decider;
    }

    /** Work between solver runs is on the caller's thread, where an interruption has to be looked for. */
    public static boolean isOver(Deadline deadline) {
        return deadline.isOver() || Thread.currentThread().isInterrupted();
    }

    Answer ask(BitSet lectures, Deadline deadline) {
        if (isOver(deadline)) {
            return Answer.UNKNOWN;
        }
        try {
            Outcome outcome = decider.decide(Excerpt.of(leeway.seminar, new Names(leeway).ids(lectures)), deadline);
            return new Answer(outcome.schedule(), outcome.conflict().map(this::positions));
        } catch (RequestException declined) {
            return Answer.UNKNOWN;
        }
    }

    BitSet positions(List<String> lectures) {
        return Bits.of(leeway.indexed.positions(Axis.LECTURE, lectures));
    }
}
