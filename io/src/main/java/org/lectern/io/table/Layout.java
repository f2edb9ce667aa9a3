package org.lectern.io.table;

import java.util.List;
import java.util.function.Predicate;
import org.lectern.io.Limits;

/**
 * The columns that a table may have.
 *
 * @param required the columns that must be there
 * @param optional the other known columns
 * @param open the headings that count as known besides, for a table whose columns depend on the seminar
 * @param mostRows the limit on rows under the header
 */
public record Layout(List<String> required, List<String> optional, Predicate<String> open, int mostRows) {
    /** Returns the layout of a table with fixed columns and a row for each slot, lecture, placement or the like. */
    public static Layout of(List<String> required, List<String> optional) {
        return new Layout(required, optional, heading -> false, Limits.ENTITIES);
    }
}
