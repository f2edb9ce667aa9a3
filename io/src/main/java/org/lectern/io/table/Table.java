package org.lectern.io.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.lectern.io.BadInputException;
import org.lectern.io.source.InputProblems;

/** The rows under a grid's header, with their cells by the names of a layout. It knows the place of every cell. */
public final class Table {
    final Grid grid;
    final Header header;
    private final InputProblems problems;
    private final Consumer<String> notes;
    private final long rank;
    private final List<Row> rows = new ArrayList<>();
    private final Set<Integer> banners = new HashSet<>();
    final Set<Integer> unreadRows = new TreeSet<>();

    private Table(Grid grid, Header header, InputProblems problems, Consumer<String> notes) {
        this.grid = grid;
        this.header = header;
        this.problems = problems;
        this.notes = notes;
        rank = problems.nextSection();
    }

    /** Returns whether some row near the top of the grid names every required column. */
    public static boolean fits(Grid grid, Layout layout) {
        return Header.find(grid, layout).filter(Header::isComplete).isPresent();
    }

    /** Returns the known columns that the grid's header has, by their positions. Nothing is reported. */
    public static Map<String, Integer> columnsOf(Grid grid, Layout layout) {
        return Header.find(grid, layout).map(header -> header.columns).orElse(Map.of());
    }

    /** Returns how many known and open columns the grid's header has. */
    public static int countColumns(Grid grid, Layout layout) {
        return Header.find(grid, layout)
                .map(header -> header.columns.size() + header.open.size())
                .orElse(0);
    }

    /** Returns the rows under the grid's header, for a first look. Nothing is reported. */
    public static List<Row> preview(Grid grid, Layout layout) {
        Header header = Header.find(grid, layout).orElse(null);
        if (header == null) {
            return List.of();
        }
        Table table = new Table(grid, header, new InputProblems(), note -> {});
        table.collectRows();
        return table.rows;
    }

    /** Finds the header and reports what is wrong with it. Returns nothing where a required column is missing. */
    public static Optional<Table> of(Grid grid, Layout layout, InputProblems problems, Consumer<String> notes)
            throws BadInputException {
        Header header = Header.find(grid, layout).orElse(null);
        if (header == null) {
            problems.add(
                    problems.nextSection(),
                    grid.file,
                    grid.place(0, 1),
                    "the table is empty. It needs a header with "
                            + (layout.required().isEmpty()
                                    ? "columns such as " + layout.optional().get(0)
                                    : "the columns " + String.join(", ", layout.required()))
                            + ".");
            return Optional.empty();
        }
        Table table = new Table(grid, header, problems, notes);
        header.check(table.header()::report, table.header()::note);
        if (!header.isComplete()) {
            return Optional.empty();
        }
        grid.lines.subList(0, header.position).forEach(line -> table.unreadRows.add(line.number));
        grid.remarks.forEach(remark -> notes.accept(grid.file + ": " + remark));
        table.noteRowsAbove();
        grid.merged.forEach(table::spread);
        table.collectRows();
        if (table.rows.size() > layout.mostRows()) {
            throw BadInputException.of(
                    grid.file,
                    grid.place(0, table.rows.get(layout.mostRows()).number()),
                    InputProblems.pastLimit(layout.mostRows(), "rows in this table"));
        }
        return Optional.of(table);
    }

    /** Returns the rows that have something in a known column. */
    public List<Row> rows() {
        return rows;
    }

    /** Returns the header as a row. */
    public Row header() {
        return new Row(header.line);
    }

    /** Returns the position of a column of the layout, or -1 where the table lacks it. */
    public int column(String name) {
        return header.columns.getOrDefault(name, -1);
    }

    /** Returns the positions of the columns that the layout leaves open. */
    public List<Integer> openColumns() {
        return header.open;
    }

    /** Returns what separates the cells of a CSV file, or {@link Grid#NO_SEPARATOR}. */
    public char separator() {
        return grid.separator;
    }

    /** Returns the heading of a column. */
    public String heading(int column) {
        return header.line.cell(column).read();
    }

    /** Returns the positions of the columns that have a heading, but none that the layout knows. */
    public List<Integer> otherColumns() {
        return header.unknown;
    }

    /** Returns the heading of an open column, or what the user said it means, with its escapes. */
    public String meant(int column) {
        return header.meant(column);
    }

    /** Returns whether a column has its own name for a heading, or was mapped to it. */
    public boolean isNamed(String column) {
        return header.distances.getOrDefault(column(column), 0) <= 0;
    }

    /** Reads a column after all, as its values show what it is. Returns false where that would get the file refused. */
    public boolean readAs(int position, String column) {
        if (header.isFaulty(position, column)) {
            return false;
        }
        Optional.ofNullable(header.columns.put(column, position)).ifPresent(header.unknown::add);
        header.unknown.remove((Object) position);
        header.distances.put(position, Headings.BY_WORDS);
        return true;
    }

    /** Reports that the header has none of these columns. */
    public void reportLacking(String... columns) {
        header().report(0, header.lacking(List.of(columns)));
    }

    /** Returns whether the user said what the column at this position means. */
    public boolean isMapped(int position) {
        return header.distances.getOrDefault(position, 0) == Header.MAPPED;
    }

    boolean isGuess(int position) {
        return header.distances.getOrDefault(position, 0) >= Headings.BY_WORDS
                || header.distances.getOrDefault(position, 0) == -1;
    }

    /** A title has a cell or two. A full row above the header is more likely one that was sorted there. */
    private void noteRowsAbove() {
        grid.lines.subList(0, header.position).stream()
                .map(Row::new)
                .filter(row -> header.columns.size() > 1
                        && header.columns.values().stream()
                                        .filter(column -> !row.peek(column).isEmpty())
                                        .count()
                                >= Math.min(3, header.columns.size()))
                .findFirst()
                .ifPresent(row -> row.note(
                        0,
                        "this row is above the header, which is row " + header.line.number + ", so it is not read."));
    }

    /** Open columns are all of one sort, so a cell that is merged over them holds for each. Other columns are not. */
    private void spread(Grid.MergedCell merged) {
        Row row = new Row(merged.line());
        Cell cell = row.peek(merged.first());
        int last = Math.min(merged.last(), header.line.width() - 1);
        String doubt =
                InputProblems.quote(cell.read()) + " is merged over several columns, but counts only for the first.";
        if (merged.line() == header.line) {
            if (isRead(merged.first())) {
                row.note(merged.first(), doubt + " Give each column a heading of its own.");
            }
        } else if (row.number() > header.line.number) {
            boolean lost = false;
            for (int column = merged.first() + 1; column <= last; column++) {
                if (header.open.contains(merged.first()) && header.open.contains(column)) {
                    merged.line().set(column, cell);
                } else {
                    lost |= isRead(column);
                }
            }
            if (lost) {
                row.note(merged.first(), doubt + " Unmerge it, and fill in each cell that it is meant for.");
            }
            if (merged.first() == 0 && last > 0 && row.filled() == 1) {
                banners.add(row.number());
            }
        }
    }

    private boolean isRead(int column) {
        return header.columns.containsValue(column) || header.open.contains(column);
    }

    private void collectRows() {
        List<Grid.Line> lines = grid.lines.subList(header.position + 1, grid.lines.size());
        int[] known = new int[header.columns.size() + header.open.size()];
        int count = 0;
        for (int column : header.columns.values()) {
            known[count++] = column;
        }
        for (int column : header.open) {
            known[count++] = column;
        }
        for (Grid.Line line : lines) {
            boolean repeatsHeader = known.length > 1 && line.sameAs(header.line);
            Optional<String> mistake = grid.recent.mistakeInRow(grid, line.number);
            mistake.ifPresent(why -> notes.accept(grid.file + ": " + why + " The row is not read."));
            if (!repeatsHeader && hasAny(line, known) && mistake.isEmpty()) {
                rows.add(new Row(line));
            } else if (!repeatsHeader) {
                unreadRows.add(line.number);
            }
        }
        if (grid.separator != Grid.NO_SEPARATOR) {
            checkFields(lines);
        }
    }

    private static boolean hasAny(Grid.Line line, int[] columns) {
        for (int column : columns) {
            if (!line.cell(column).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    /** A separator too many shifts every cell after it into the wrong column. */
    private void checkFields(List<Grid.Line> lines) {
        int fields = header.line.fields;
        int full = 0;
        for (Grid.Line line : lines) {
            if (line.width() > fields) {
                new Row(line)
                        .report(
                                line.width() - 1,
                                InputProblems.quote(line.cell(line.width() - 1).read())
                                        + " stands past the header's last column. Put double quotes around a cell that"
                                        + " holds the separator, or give the column a heading.");
            }
            full += line.fields >= fields ? 1 : 0;
        }
        Grid.Line last = lines.isEmpty() ? header.line : lines.get(lines.size() - 1);
        if (grid.endsAbruptly && last.fields < fields && full > 0 && full == lines.size() - 1) {
            new Row(last)
                    .report(
                            last.fields,
                            "the file ends in the middle of this row, so it may be cut off. If the row is whole, end it"
                                    + " with a line break.");
        }
    }

    /** One row of the table. */
    public final class Row {
        private final Grid.Line line;

        private Row(Grid.Line line) {
            this.line = line;
        }

        /** Returns the row's number, as a spreadsheet shows it. */
        public int number() {
            return line.number;
        }

        /** Returns whether the row is one cell that is merged across the table, as a heading between rows is. */
        public boolean isBanner() {
            return banners.contains(line.number);
        }

        /** Returns the number of cells that have anything in them. */
        public int filled() {
            return (int) IntStream.range(0, line.width())
                    .filter(column -> !peek(column).isEmpty())
                    .count();
        }

        /** Returns a cell as the file has it, which may be an error. It is empty for the column -1. */
        public Cell peek(int column) {
            return line.cell(column);
        }

        /** Returns a cell, with any rest in further columns. One that holds an error is reported, and counts as empty. */
        public Cell cell(int column) {
            Cell cell = line.cell(column);
            if (cell.kind() == Cell.ValueType.ERROR) {
                report(column, cell.typed());
                return Cell.EMPTY;
            }
            List<Integer> rest = header.continuations.get(column);
            if (rest == null) {
                return cell;
            }
            StringBuilder whole = new StringBuilder(cell.typed());
            rest.forEach(more -> whole.append(cell(more).typed()));
            return new Cell(cell.kind(), whole.toString());
        }

        /** Returns a cell like {@link #cell(int)}. It is empty where the table lacks the column. */
        public Cell cell(String column) {
            return cell(column(column));
        }

        /** Returns a cell's text without reporting anything. It is empty where the cell holds an error. */
        public String glance(String column) {
            Cell cell = peek(column(column));
            return cell.kind() == Cell.ValueType.ERROR ? "" : cell.read();
        }

        /** Returns whether a cell says yes. */
        public boolean isSet(String column) {
            return CellText.fold(glance(column)).matches("true|yes|1|x|wahr|ja|да|истина");
        }

        /** Returns the text that a cell stands for, or nothing where it is empty. */
        public Optional<String> text(String column) {
            Cell cell = cell(column);
            return cell.isEmpty() ? Optional.empty() : Optional.of(cell.read());
        }

        /** Returns a cell that must be filled. An empty one is reported with this remedy. */
        public Optional<Cell> required(String column, String remedy) {
            if (peek(column(column)).isEmpty()) {
                report(column, "\"" + column + "\" is empty. " + remedy);
            }
            return Optional.of(cell(column)).filter(cell -> !cell.isEmpty());
        }

        /** Reports a mistake in a cell. */
        public void report(String column, String cause) {
            report(column(column), cause);
        }

        /** Reports a mistake in a cell. Under a heading that was only guessed at, it is a note. */
        public void report(int column, String cause) {
            if (isGuess(column) && column != column("title") && line != header.line) {
                note(column, cause + " The cell is not read.");
            } else {
                refuse(column, cause);
            }
        }

        /** Reports a mistake in a cell whose value was taken already, so that no note will do. */
        public void refuse(int column, String cause) {
            int at = Math.max(0, column);
            if (grid.isRecent && line != header.line) {
                grid.recent.blameRow(grid, line.number, grid.place(at, line.number) + ": " + cause);
            }
            problems.add(rank + 100_000L * line.number + at, grid.file, grid.place(at, line.number), cause);
        }

        /** Returns a refusal for a cell, where reading cannot go on. */
        public BadInputException refusal(String column, String cause) {
            return BadInputException.of(grid.file, grid.place(Math.max(0, column(column)), line.number), cause);
        }

        /** Tells the user of a guess or a doubt about a cell. */
        public void note(String column, String remark) {
            note(column(column), remark);
        }

        /** Tells the user of a guess or a doubt about a cell. */
        public void note(int column, String remark) {
            notes.accept(grid.file + ": " + grid.place(Math.max(0, column), line.number) + ": " + remark);
        }

        /** Returns the table that the row is in. */
        public Table table() {
            return Table.this;
        }
    }
}
