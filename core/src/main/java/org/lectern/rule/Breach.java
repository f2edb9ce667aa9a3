package org.lectern.rule;

import java.util.List;
import java.util.function.Supplier;
import org.lectern.index.Placed;

/**
 * A part of a group's excess, and the lectures that cause it.
 *
 * @param fact what those lectures do, to follow their names: {@code use 2 rooms: Aula and Lab}
 */
public record Breach(List<Placed> lectures, long excess, Supplier<String> fact) {
    /** Returns the one breach of a whole group, or none where the excess is not positive. */
    static List<Breach> ifAny(Group group, long excess, Supplier<String> fact) {
        return excess > 0 ? List.of(new Breach(group.members(), excess, fact)) : List.of();
    }
}
