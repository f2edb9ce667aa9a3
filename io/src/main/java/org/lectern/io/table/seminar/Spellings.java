package org.lectern.io.table.seminar;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What else columns are called, as the resource {@code headings.txt} lists it. */
public final class Spellings {
    private static final List<String[]> LINES = load();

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
                            .forEach(others ->
                                    others.removeIf(other -> other.equals(line[1]) || headings.contains(other)));
                    spellings
                            .computeIfAbsent(line[1], unused -> new ArrayList<>())
                            .addAll(headings);
                }
            }
        }
        return spellings;
    }

    private static List<String[]> load() {
        try (InputStream in = Spellings.class.getResourceAsStream("headings.txt")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> line.split(": | = ", 3))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
