package org.lectern.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Stream;

/** The rows of one sheet or CSV file that have anything in them, before a header is looked for. */
public final class Grid {
    /** The separator of a sheet in a workbook. */
    public static final char NO_SEPARATOR = 0;

    /** A cell that is merged over the columns from the first to the last. */
    record MergedCell(Line line, int first, int last) {}

    public final Path file;
    public final char separator;
    public final List<Line> lines = new ArrayList<>();
    public boolean endsAbruptly;

    /** What the file's reader left out, each with its place, to be told once the table is used. */
    public final List<String> remarks = new ArrayList<>();

    public ColumnMapping mapping = ColumnMapping.NONE;
    public RecentParts recent = new RecentParts();
    /** Whether release 1.1 passed over the whole sheet. */
    public boolean isRecent;

    final List<MergedCell> merged = new ArrayList<>();
    /** What the file calls a column. */
    String noun = "column";

    private final BiFunction<Integer, Integer, String> places;

    /** Starts the grid of a sheet or a CSV file of this name. */
    public Grid(Path file, String name, char separator) {
        this(file, separator, (column, row) -> name + "!" + Cell.address(column, row));
    }

    private Grid(Path file, char separator, BiFunction<Integer, Integer, String> places) {
        this.file = file;
        this.separator = separator;
        this.places = places;
    }

    /** Returns a grid of what came in no table. Each record has cells by their headings, and a noun such as {@code session} and its number name its place. */
    public static Grid ofRecords(Path file, String noun, List<Map<String, Cell>> records) {
        List<String> headings = records.stream()
                .flatMap(cells -> cells.keySet().stream())
                .distinct()
                .toList();
        Grid grid = new Grid(
                file,
                NO_SEPARATOR,
                (column, row) -> (row > 1 ? noun + " " + (row - 1) : "each " + noun)
                        + (column < headings.size() ? ", " + headings.get(column) : ""));
        grid.noun = "field";
        if (!records.isEmpty()) {
            grid.add(headings.stream().map(Cell::typed));
        }
        records.forEach(cells -> grid.add(headings.stream().map(heading -> cells.getOrDefault(heading, Cell.EMPTY))));
        return grid;
    }

    /** Returns the grid that a sheet would be read back as. */
    public static Grid of(Path file, Sheet sheet) {
        Grid grid = new Grid(file, sheet.name(), NO_SEPARATOR);
        grid.add(sheet.columns().stream().map(column -> Cell.typed(column.heading())));
        sheet.rows().forEach(row -> grid.add(row.stream()));
        return grid;
    }

    private void add(Stream<Cell> cells) {
        Cell[] row = cells.toArray(Cell[]::new);
        lines.add(new Line(lines.size() + 1, row, row.length));
    }

    /** Returns whether no cell has anything in it. */
    public boolean isEmpty() {
        return lines.isEmpty();
    }

    /** Returns the place of a cell, for a column counted from 0 and a row counted from 1. */
    public String place(int column, int row) {
        return places.apply(column, row);
    }

    /** Records that a row's cell is merged over these columns. */
    public void mergeAcross(Line line, int first, int last) {
        merged.add(new MergedCell(line, first, last));
    }

    /** One row. */
    public static final class Line {
        public final int number;
        public final int fields;
        private Cell[] cells;

        /** The cells end at the last that is not empty, while {@code fields} counts all that a CSV file has. */
        public Line(int number, Cell[] cells, int fields) {
            this.number = number;
            this.cells = cells;
            this.fields = fields;
        }

        public int width() {
            return cells.length;
        }

        public Cell cell(int column) {
            return column >= 0 && column < cells.length ? cells[column] : Cell.EMPTY;
        }

        public void set(int column, Cell cell) {
            int width = cells.length;
            if (column >= width) {
                cells = Arrays.copyOf(cells, column + 1);
                Arrays.fill(cells, width, column, Cell.EMPTY);
            }
            cells[column] = cell;
        }

        boolean sameAs(Line other) {
            return Arrays.equals(cells, other.cells);
        }
    }
}
