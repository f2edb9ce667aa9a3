package org.lectern.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The rows of one sheet or CSV file that have anything in them, before a header is looked for. */
public final class Grid {
    /** The separator of a sheet in a workbook. */
    public static final char NO_SEPARATOR = 0;

    final Path file;
    final String name;
    final char separator;
    final List<Line> lines = new ArrayList<>();
    boolean endsAbruptly;

    Grid(Path file, String name, char separator) {
        this.file = file;
        this.name = name;
        this.separator = separator;
    }

    /** Returns whether no cell has anything in it. */
    public boolean isEmpty() {
        return lines.isEmpty();
    }

    String place(int column, int row) {
        return name + "!" + Cell.address(column, row);
    }

    /** One row. */
    static final class Line {
        final int number;
        final int fields;
        private Cell[] cells;

        /** The cells end at the last that is not empty, while {@code fields} counts all that a CSV file has. */
        Line(int number, Cell[] cells, int fields) {
            this.number = number;
            this.cells = cells;
            this.fields = fields;
        }

        int width() {
            return cells.length;
        }

        Cell cell(int column) {
            return column >= 0 && column < cells.length ? cells[column] : Cell.EMPTY;
        }

        void set(int column, Cell cell) {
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
