package org.lectern.io.table.seminar;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Account;
import org.lectern.io.table.ColumnMapping;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Layout;
import org.lectern.io.table.RecentParts;
import org.lectern.io.table.Table;
import org.lectern.text.Words;

/** The tables of a workbook or a folder, found by their names, and the version by which they are read. */
public final class SeminarTables {
    private static final int MOST_NOTES_ALIKE = 5;

    /** Gives the cells of the sheet or file at a position in the list of names. */
    @FunctionalInterface
    public interface GridSource {
        Grid read(int index, Layout layout) throws BadInputException;
    }

    public final InputProblems problems = new InputProblems();
    public final Account account = new Account();
    /** Times besides those of the options at which a slot must start. */
    public final List<String> starts = new ArrayList<>();

    /** Why a seminar on the grid that was cut may be impossible where the event is not. */
    public Optional<String> rounding = Optional.empty();

    final Path path;
    final ReadOptions options;
    final RecentParts recent;
    int version = 2;
    boolean isTalkList;
    /** Whether the table of lecturers may leave some people out. */
    boolean listsSomePeople;

    private final Map<TableKind, List<Grid>> grids = new EnumMap<>(TableKind.class);
    private final Map<TableKind, List<Table>> tables = new EnumMap<>(TableKind.class);
    private final ColumnMapping mapping;
    private final Map<String, Integer> noteCounts = new HashMap<>();

    private SeminarTables(Path path, ReadOptions options, RecentParts recent) {
        this.recent = recent;
        this.path = path;
        this.options = options;
        mapping = new ColumnMapping(options.columns());
        starts.addAll(options.starts());
    }

    /** Finds the tables among the sheets or files of these names. The noun and the extension are for messages. */
    public static SeminarTables of(
            Path path,
            ReadOptions options,
            RecentParts recent,
            List<String> names,
            String noun,
            String extension,
            GridSource source)
            throws BadInputException {
        SeminarTables found = new SeminarTables(path, options, recent);
        found.account.unread(noun, recent.skippedSheets());
        TableNames chosen = new TableNames(names);
        chosen.check(path, noun, extension, found.problems, found.account);
        boolean misnamed = !found.problems.isEmpty();
        for (TableKind kind : TableKind.values()) {
            Set<String> taken = new HashSet<>();
            for (int index : chosen.of(kind)) {
                Grid grid = source.read(index, kind.layout(2));
                grid.mapping = found.mapping;
                grid.recent = recent;
                grid.isRecent = TableNames.isRecent(names.get(index));
                found.listsSomePeople |= kind == TableKind.LECTURERS && chosen.namesTeachers(index);
                String quoted = InputProblems.quote(names.get(index) + extension);
                String named = noun + " " + quoted;
                if (found.take(kind, grid, noun, quoted, chosen.isPlain(index))
                        && !chosen.isPlain(index)
                        && !taken.add(chosen.tableOf(index))) {
                    found.problems.add(
                            0,
                            path,
                            named,
                            "this and another could both be the table of " + kind.word() + ". Name the right one \""
                                    + kind.word() + extension + "\".");
                }
            }
        }
        if (TablesVersion.isNew(found::grid)) {
            recent.markNewFile();
        }
        found.version = found.listsSomePeople ? 2 : TablesVersion.of(found::grid, options);
        List<String> missing = Stream.of(TableKind.values())
                .filter(kind -> kind.isRequired(2) && !chosen.has(kind))
                .map(kind -> "\"" + kind.word() + extension + "\"")
                .toList();
        if (!missing.isEmpty() && (!misnamed || missing.size() > 1)) {
            found.problems.add(
                    0,
                    path,
                    "",
                    "there is no " + noun + " " + Words.or(missing)
                            + ". A seminar needs slots, rooms and lectures; \"lectern new\" writes an example. A list of talks alone is one sheet or CSV file with a column \"title\".");
        }
        found.findHeaders();
        if (found.version == 1) {
            TablesVersion.noteUnread(path, found::table, found::grid, options.notes());
        }
        found.mapping.check(
                path, found.tables.values().stream().flatMap(List::stream).toList(), found.problems);
        return found;
    }

    /** Starts the tables of a talk list with its one table. The others are added as they are worked out. */
    public static SeminarTables ofTalks(Grid talks, Layout layout, ReadOptions options, RecentParts recent)
            throws BadInputException {
        SeminarTables found = new SeminarTables(talks.file, options, recent);
        talks.recent = recent;
        found.isTalkList = true;
        talks.mapping = found.mapping;
        found.add(TableKind.LECTURES, talks, layout);
        found.mapping.check(
                talks.file,
                found.table(TableKind.LECTURES)
                        .map(List::of)
                        .orElseGet(() -> Table.preview(talks, layout).stream()
                                .limit(1)
                                .map(Table.Row::table)
                                .toList()),
                found.problems);
        return found;
    }

    /** Returns the table of chairs alone, which comes in a file of its own. */
    static SeminarTables ofChairs(Grid chairs, ReadOptions options) throws BadInputException {
        SeminarTables found = new SeminarTables(chairs.file, options, chairs.recent);
        found.isTalkList = true;
        found.add(TableKind.CHAIRS, chairs, TableKind.CHAIRS.layout(2));
        return found;
    }

    /** Tells what was read and what was not. Call it once the columns are settled. */
    public void giveAccount() {
        tables.forEach((kind, all) -> all.forEach(table -> account.table(isTalkList ? "" : kind.word(), table)));
        account.tell(path, options);
    }

    /** Adds a table, unless the grid is empty. */
    public void add(TableKind kind, Grid grid) throws BadInputException {
        if (!grid.isEmpty()) {
            add(kind, grid, kind.layout(version));
        }
    }

    /** Returns the first table of a kind. */
    public Optional<Table> table(TableKind kind) {
        return tables(kind).stream().findFirst();
    }

    /** Returns whether each list that is needed was found with its required columns. */
    boolean isComplete() {
        return Stream.of(TableKind.values()).allMatch(kind -> !kind.isRequired(version) || tables.containsKey(kind));
    }

    List<Table> tables(TableKind kind) {
        return tables.getOrDefault(kind, List.of());
    }

    List<Table.Row> rows(TableKind kind) {
        return table(kind).map(Table::rows).orElse(List.of());
    }

    private Optional<Grid> grid(TableKind kind) {
        return grids.getOrDefault(kind, List.of()).stream().findFirst();
    }

    /** "Catering - costs" has the name of a table, but hardly its columns. Returns whether the grid is read. */
    private boolean take(TableKind kind, Grid grid, String noun, String name, boolean isPlain) {
        Layout layout = kind.layout(2);
        boolean fits = kind == TableKind.BREAKS
                ? !Collections.disjoint(Table.columnsOf(grid, layout).keySet(), List.of("hours", "start"))
                : Table.fits(grid, layout) && (isPlain || Table.countColumns(grid, layout) > 1);
        if (grid.isEmpty() && !kind.isRequired(2)) {
            note(path + ": the " + noun + " " + name + " is empty, without even a header.");
        } else if (!fits && (kind.isRecent() || (!isPlain && !kind.isList()))) {
            account.unread(
                    noun,
                    List.of(name + " (it lacks the columns of " + kind.word() + ": " + String.join(", ", layout.names())
                            + ")"));
        } else {
            grids.computeIfAbsent(kind, unused -> new ArrayList<>()).add(grid);
            if (!isPlain) {
                note(path + ": the " + noun + " " + name + " is read as the table of " + kind.word() + ".");
            }
            return true;
        }
        return false;
    }

    private void findHeaders() throws BadInputException {
        Predicate<String> isTag = version == 1 ? heading -> false : TagColumns.headings(this::grid);
        for (Map.Entry<TableKind, List<Grid>> entry : grids.entrySet()) {
            Layout layout = entry.getKey().layout(version);
            for (Grid grid : version == 1 && entry.getKey().isRecent() ? List.<Grid>of() : entry.getValue()) {
                add(
                        entry.getKey(),
                        grid,
                        entry.getKey() == TableKind.LECTURES
                                ? layout.withOpen(isTag.or(heading -> version > 1 && People.isNumbered(heading)))
                                : layout);
            }
        }
    }

    private void add(TableKind kind, Grid grid, Layout layout) throws BadInputException {
        Table.of(grid, layout, problems, this::note)
                .ifPresent(table -> tables.computeIfAbsent(kind, unused -> new ArrayList<>())
                        .add(table));
    }

    /** A remark that holds for row after row must not bury the others. The full account has them all. */
    void note(String note) {
        String shape = note.replaceAll("\"[^\"]*\"|\\d+", "");
        int alike = noteCounts.merge(shape, 1, Integer::sum);
        if (alike > MOST_NOTES_ALIKE) {
            options.account().accept(note);
        }
        if (alike <= MOST_NOTES_ALIKE + 1) {
            options.notes()
                    .accept(
                            alike <= MOST_NOTES_ALIKE
                                    ? note
                                    : path + ": further notes like that one are left out. 'lectern check' lists them.");
        }
    }
}
