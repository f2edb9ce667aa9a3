package org.lectern.io.table.seminar;

import java.util.List;
import java.util.Locale;
import org.lectern.io.table.Cell;
import org.lectern.io.text.Resources;

/**
 * A column of a table, as the resource {@code columns.txt} lists it.
 *
 * @param since the first version of the tables that reads it
 * @param requiredUntil the last version that cannot do without it, or 0
 * @param isRecent whether a file of an earlier release may have a column of this name for its own notes
 * @param help what the help sheet says of it
 */
public record Field(
        String table, String name, Cell.ValueType kind, int since, int requiredUntil, boolean isRecent, String help) {
    private static final List<Field> ALL = Resources.text("table/seminar/columns.txt")
            .lines()
            .filter(line -> line.matches("\\w.*"))
            .map(line -> line.split(" \\| ", 6))
            .map(parts -> new Field(
                    parts[0],
                    parts[1],
                    Cell.ValueType.valueOf(parts[2].toUpperCase(Locale.ROOT)),
                    parts[3].equals("1") ? 1 : 2,
                    Integer.parseInt(parts[4]),
                    parts[3].equals("recent"),
                    parts[5].replace("{kinds}", RulesReader.kinds())
                            .replace("{settings}", String.join(", ", Settings.ALL))))
            .toList();

    /** Returns the columns that a version knows, in the order in which they are written. */
    public static List<Field> of(TableKind table, int version) {
        return ALL.stream()
                .filter(field -> field.table.equals(table.word()) && field.since <= version)
                .toList();
    }

    boolean isRequired(int version) {
        return version <= requiredUntil;
    }
}
