package org.lectern;

import java.util.ArrayList;
import java.util.List;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;

/**
 * A lecture whose lecturer, room or start differs from an earlier schedule's.
 *
 * @param from the earlier placement, which may name ids that the seminar no longer has
 * @param to the new placement
 */
public record Move(Placement from, Placement to) {
    /** Returns the id of the lecture. */
    public String lecture() {
        return to.lecture();
    }

    /** Returns the moves of the lectures that both schedules place, in the later one's order. */
    public static List<Move> between(Schedule earlier, Schedule later) {
        List<Move> moves = new ArrayList<>();
        for (Placement to : later.placements()) {
            Placement from = earlier.placement(to.lecture()).orElse(to);
            if (!from.isAt(to)) {
                moves.add(new Move(from, to));
            }
        }
        return List.copyOf(moves);
    }
}
