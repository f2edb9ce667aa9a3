package org.lectern.io.table.seminar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.lectern.io.ReadOptions;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Layout;
import org.lectern.io.table.Table;
import org.lectern.text.Words;

/**
 * Tells which version the tables are in. Version 1 takes the columns of version 2 for the user's notes, and files in it
 * keep that meaning. So without the setting, version 2 applies only to tables that version 1 cannot read.
 */
final class TablesVersion {
    private TablesVersion() {}

    static int of(Function<TableKind, Optional<Grid>> grids, ReadOptions options) {
        for (Table.Row row : preview(grids, TableKind.SETTINGS)) {
            if (CellText.foldName(row.glance("setting")).equals(Settings.VERSION)
                    && !row.glance("value").isEmpty()) {
                return row.glance("value").equals("1") ? 1 : 2;
            }
        }
        boolean listsFit = Stream.of(TableKind.values())
                .filter(TableKind::isList)
                .allMatch(kind -> grids.apply(kind)
                        .filter(grid -> Table.fits(grid, kind.layout(1)))
                        .isPresent());
        boolean rulesFit = grids.apply(TableKind.RULES)
                .map(grid -> Table.fits(grid, TableKind.RULES.layout(1)))
                .orElse(true);
        return listsFit
                        && rulesFit
                        && options.columns().stream().allMatch(entry -> entry.endsWith("="))
                        && preview(grids, TableKind.RULES).stream().noneMatch(RulesReader::needsSecondVersion)
                        && preview(grids, TableKind.SETTINGS).stream().noneMatch(Settings::needsSecondVersion)
                        && preview(grids, TableKind.SLOTS).stream().noneMatch(SlotsReader::needsSecondVersion)
                ? 1
                : 2;
    }

    /** Returns whether the tables have a setting or a kind of rule for which release 1.1 refuses them. */
    static boolean isNew(Function<TableKind, Optional<Grid>> grids) {
        return preview(grids, TableKind.SETTINGS).stream().anyMatch(Settings::isRecent)
                || preview(grids, TableKind.RULES).stream().anyMatch(RulesReader::isRecent);
    }

    /** Says how to switch on the filled columns that version 2 would read. */
    static void noteUnread(
            Path path,
            Function<TableKind, Optional<Table>> tables,
            Function<TableKind, Optional<Grid>> grids,
            Consumer<String> notes) {
        List<String> unread = new ArrayList<>();
        for (TableKind kind : TableKind.values()) {
            if (kind.isRecent() && grids.apply(kind).isPresent()) {
                unread.add("the table " + kind.word());
            }
            Collection<Integer> newer = grids.apply(kind)
                    .map(grid -> Table.columnsOf(grid, kind.layout(2)).values())
                    .orElse(List.of());
            tables.apply(kind)
                    .ifPresent(table -> table.otherColumns().stream()
                            .filter(column -> newer.contains(column) || TagColumns.isMarked(table.heading(column)))
                            .filter(column -> table.rows().stream()
                                    .anyMatch(row -> !row.peek(column).isEmpty()))
                            .forEach(column ->
                                    unread.add(InputProblems.quote(table.heading(column)) + " in " + kind.word())));
        }
        if (!unread.isEmpty()) {
            notes.accept(
                    path + ": " + Words.and(unread) + (unread.size() == 1 ? " is" : " are")
                            + " taken for your own notes. To have such columns read, add the setting \"version\" with the value 2.");
        }
    }

    /** Only the rows that version 1 sees count, but they are looked at with the columns of version 2. */
    private static List<Table.Row> preview(Function<TableKind, Optional<Grid>> grids, TableKind kind) {
        List<Field> older = Field.of(kind, 1);
        Layout layout = Layout.of(kind.layout(1).required(), kind.layout(2).names());
        return grids.apply(kind).map(grid -> Table.preview(grid, layout)).orElse(List.of()).stream()
                .filter(row -> older.stream()
                        .anyMatch(field -> !row.glance(field.name()).isEmpty()))
                .toList();
    }
}
