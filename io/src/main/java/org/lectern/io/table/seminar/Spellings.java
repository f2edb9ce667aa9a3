package org.lectern.io.table.seminar;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.io.table.Layout;
import org.lectern.io.text.Resources;

/** What else columns are called, as the resource {@code headings.txt} lists it. */
public final class Spellings {
    private static final List<String[]> LINES = Resources.text("table/seminar/headings.txt")
            .lines()
            .filter(line -> line.matches("\\w.*"))
            .map(line -> line.split(": | = ", 3))
            .toList();

    private Spellings() {}

    /** Returns the other headings of the columns of these tables. A later table takes a heading from an earlier one. */
    public static Map<String, List<String>> of(String... tables) {
        Map<String, List<String>> spellings = new HashMap<>();
        for (String table : tables) {
            for (String[] line : LINES) {
                if (List.of(line[0].split(" ")).contains(table)) {
                    List<String> headings = List.of(line[2].split(", "));
                    spellings
                            .values()
                            .forEach(others -> others.removeIf(other -> other.equals(line[1])
                                    || headings.contains(other)
                                    || headings.contains(other.replace(Layout.RECENT, ""))));
                    spellings
                            .computeIfAbsent(line[1], unused -> new ArrayList<>())
                            .addAll(headings);
                }
            }
        }
        return spellings;
    }
}
