package org.lectern.io.table;

import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lectern.io.Limits;

/**
 * The columns that a table may have.
 *
 * @param required the columns that must be there
 * @param optional the other known columns
 * @param open the headings that count as known besides, for a table whose columns depend on the seminar
 * @param mostRows the limit on rows under the header
 * @param spellings other headings of a column, the likeliest first
 * @param foreign whether other programs choose the headings
 * @param mild the columns whose name an organiser may well have used, or nearly used, for something else
 * @param onRequest the columns that are read only where the user maps a heading to them, as they may be private
 */
public record Layout(
        List<String> required,
        List<String> optional,
        Predicate<String> open,
        int mostRows,
        Map<String, List<String>> spellings,
        boolean foreign,
        Predicate<String> mild,
        ValueTest values,
        List<String> onRequest) {
    /** Starts a spelling that release 1.1 did not know. */
    public static final String RECENT = "+";

    /** Tells whether a cell bears out what its heading is taken for. */
    @FunctionalInterface
    public interface ValueTest {
        boolean fits(String column, boolean hasItsOwnName, String text);
    }

    /** Makes the layout of a table whose headings are believed whatever is under them. */
    public Layout(
            List<String> required,
            List<String> optional,
            Predicate<String> open,
            int mostRows,
            Map<String, List<String>> spellings,
            boolean foreign) {
        this(
                required,
                optional,
                open,
                mostRows,
                spellings,
                foreign,
                column -> false,
                (column, own, text) -> true,
                List.of());
    }

    /** Returns the layout of a table with fixed columns and a row for each slot, lecture, placement or the like. */
    public static Layout of(List<String> required, List<String> optional) {
        return new Layout(required, optional, heading -> false, Limits.ENTITIES, Map.of(), false);
    }

    /** Returns this layout with these headings open. */
    public Layout withOpen(Predicate<String> headings) {
        return new Layout(required, optional, headings, mostRows, spellings, foreign, mild, values, onRequest);
    }

    /** Returns the names of all known columns. */
    public List<String> names() {
        return Stream.of(required, optional, onRequest).flatMap(List::stream).toList();
    }
}
