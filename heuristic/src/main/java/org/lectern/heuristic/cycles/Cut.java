package org.lectern.heuristic.cycles;

import java.util.ArrayList;
import java.util.List;

/** The four links at which a long cycle can be cut, so that each of its rounds closes onto itself. */
enum Cut {
    /** Keeps every pair that a rule is about, so it alone is always valid. It alone changes the cost, too. */
    ROOM_LECTURE,
    LECTURE_LECTURER,
    LECTURER_SLOT,
    SLOT_ROOM;

    List<Round> apply(List<Round> cycle) {
        List<Round> closed = new ArrayList<>();
        for (int n = 0; n < cycle.size(); n++) {
            closed.add(close(cycle.get(n), cycle.get((n + 1) % cycle.size())));
        }
        return closed;
    }

    /** Takes what lies after the cut from one round, and what lies before it from the next. */
    private Round close(Round round, Round next) {
        return switch (this) {
            case ROOM_LECTURE -> round;
            case LECTURE_LECTURER -> new Round(next.lecture(), round.lecturer(), round.slot(), round.room());
            case LECTURER_SLOT -> new Round(next.lecture(), next.lecturer(), round.slot(), round.room());
            case SLOT_ROOM -> new Round(next.lecture(), next.lecturer(), next.slot(), round.room());
        };
    }
}
