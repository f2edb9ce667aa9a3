package org.lectern;

import org.lectern.model.Placement;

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
}
