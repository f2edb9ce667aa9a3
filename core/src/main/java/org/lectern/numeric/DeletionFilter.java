package org.lectern.numeric;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Shrinks a set by trying to do without each of its parts, and without ever more at a time while that succeeds. */
public final class DeletionFilter {
    private DeletionFilter() {}

    /**
     * Goes through the parts once, in their order, or until it is told to stop. A part that stays has been tried alone.
     *
     * @param deletes takes these parts out if the set can do without them, and returns whether they are now gone
     */
    public static <T> void pass(List<T> parts, BooleanSupplier stop, Predicate<List<T>> deletes) {
        int chunk = 1;
        for (int next = 0; next < parts.size() && !stop.getAsBoolean(); ) {
            List<T> tried = parts.subList(next, Math.min(parts.size(), next + chunk));
            boolean gone = deletes.test(tried);
            next += gone || tried.size() == 1 ? tried.size() : 0;
            chunk = gone ? 2 * tried.size() : Math.max(1, tried.size() / 4);
        }
    }
}
