package org.lectern.io.table;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.io.source.InputProblems;

/** What the user said that headings mean, each as in {@code Which track fits best?=track}. */
public final class ColumnMapping {
    static final ColumnMapping NONE = new ColumnMapping(List.of());

    private final List<String> entries;
    private final Map<String, String> targets = new HashMap<>();

    public ColumnMapping(List<String> entries) {
        this.entries = entries;
        entries.forEach(entry -> targets.put(
                CellText.foldName(heading(entry)), CellText.tidy(entry.substring(entry.lastIndexOf('=') + 1))));
    }

    /** Returns the column that a heading is to be read as, which is empty for one to leave unread. */
    Optional<String> targetOf(String heading) {
        return targets.isEmpty() ? Optional.empty() : Optional.ofNullable(targets.get(CellText.foldName(heading)));
    }

    /** Reports each entry that had no effect on any of these tables. */
    public void check(Path file, List<Table> tables, InputProblems problems) {
        for (String entry : entries) {
            String heading = heading(entry);
            List<Table> having = tables.stream()
                    .filter(table -> positionOf(heading, table) >= 0)
                    .toList();
            String cause;
            if (!entry.contains("=")) {
                cause = InputProblems.quote(entry) + " has no \"=\". Write it as \"Talk length=minutes\".";
            } else if (having.isEmpty()) {
                cause = "no column is headed " + InputProblems.quote(heading) + "."
                        + problems.hint(
                                heading,
                                tables.stream().flatMap(ColumnMapping::headings).toList());
            } else if (having.stream().noneMatch(table -> table.isMapped(positionOf(heading, table)))) {
                String target = targetOf(heading).orElse("");
                List<String> names = having.get(0).header.layout.names();
                cause = having.get(0).column(target) >= 0
                        ? "two columns are to be read as " + InputProblems.quote(target) + ". Keep one."
                        : "there is no column " + InputProblems.quote(target) + " to read "
                                + InputProblems.quote(heading) + " as." + problems.hint(target, names)
                                + " The columns are " + String.join(", ", names) + ".";
            } else {
                continue;
            }
            problems.add(0, file, "--column", cause);
        }
    }

    private static Stream<String> headings(Table table) {
        return IntStream.range(0, table.header.line.width()).mapToObj(table::heading);
    }

    private static int positionOf(String heading, Table table) {
        return headings(table).map(CellText::foldName).toList().indexOf(CellText.foldName(heading));
    }

    private static String heading(String entry) {
        return entry.substring(0, Math.max(0, entry.lastIndexOf('=')));
    }
}
