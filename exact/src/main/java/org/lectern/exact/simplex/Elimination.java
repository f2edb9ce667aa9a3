package org.lectern.exact.simplex;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Gaussian elimination of a sparse square matrix. It takes singletons first, which cause no fill, and then the shortest
 * stable row of the shortest column, after Markowitz. Its storage is used again by the next matrix.
 */
final class Elimination {
    private static final double STABLE = 0.1;
    private static final double ZERO = 1e-11;
    private static final int DONE = Integer.MAX_VALUE;

    private int size;
    private int[][] rowColumns = new int[0][];
    private double[][] rowValues = new double[0][];
    private int[] rowLength = new int[0];
    /** The rows that have an entry in each column, with rows that are done still among them. */
    private int[][] columnRows = new int[0][];

    private int[] columnListed = new int[0];
    private int[] columnLength = new int[0];
    private boolean[] rowDone = new boolean[0];
    private int[] placeInRow = new int[0];
    private double[] columnValues = new double[0];
    private int[] open = new int[0];
    private int openCount;
    private int[] singleColumns = new int[0];
    private int singleColumnCount;
    private int[] singleRows = new int[0];
    private int singleRowCount;

    void begin(int newSize) {
        size = newSize;
        if (rowLength.length < size) {
            grow(size + size / 2);
        }
        Arrays.fill(rowLength, 0, size, 0);
        Arrays.fill(columnListed, 0, size, 0);
        Arrays.fill(columnLength, 0, size, 0);
        Arrays.fill(rowDone, 0, size, false);
    }

    void add(int row, int column, double value) {
        int length = rowLength[row]++;
        if (length == rowColumns[row].length) {
            rowColumns[row] = Arrays.copyOf(rowColumns[row], 2 * length);
            rowValues[row] = Arrays.copyOf(rowValues[row], 2 * length);
        }
        rowColumns[row][length] = column;
        rowValues[row][length] = value;
        int listed = columnListed[column]++;
        if (listed == columnRows[column].length) {
            columnRows[column] = Arrays.copyOf(columnRows[column], 2 * listed);
        }
        columnRows[column][listed] = row;
        columnLength[column]++;
    }

    /** Writes the factors, and returns false where the matrix is singular or it is asked to stop. */
    boolean factor(Factors factors, BooleanSupplier stop) {
        factors.begin(size);
        singleColumnCount = 0;
        singleRowCount = 0;
        for (int n = 0; n < size; n++) {
            open[n] = n;
            noteColumn(n);
            noteRow(n);
        }
        openCount = size;
        for (int step = 0; step < size; step++) {
            // Only large factors take long enough for a deadline to notice.
            boolean look = factors.entries() > 50_000 && step % 4 == 0;
            if (!pivotOnce(factors) || (look && stop.getAsBoolean())) {
                return false;
            }
        }
        factors.end();
        return true;
    }

    private boolean pivotOnce(Factors factors) {
        int column = nextColumn();
        int row = stableRow(column);
        if (row < 0) {
            return false;
        }
        double pivot = takeOut(row, column);
        rowDone[row] = true;
        columnLength[column] = DONE;
        factors.addPivot(row, column, pivot, rowColumns[row], rowValues[row], rowLength[row]);
        for (int n = 0; n < columnListed[column]; n++) {
            int other = columnRows[column][n];
            if (other != row) {
                double multiple = takeOut(other, column) / pivot;
                if (Math.abs(multiple) > ZERO) {
                    factors.addMultiple(other, multiple);
                    subtract(other, multiple, row);
                }
                noteRow(other);
            }
        }
        for (int n = 0; n < rowLength[row]; n++) {
            columnLength[rowColumns[row][n]]--;
            noteColumn(rowColumns[row][n]);
        }
        return true;
    }

    private int nextColumn() {
        while (singleColumnCount > 0) {
            int column = singleColumns[--singleColumnCount];
            if (columnLength[column] == 1) {
                return column;
            }
        }
        while (singleRowCount > 0) {
            int row = singleRows[--singleRowCount];
            if (!rowDone[row] && rowLength[row] == 1) {
                return rowColumns[row][0];
            }
        }
        return shortestColumn();
    }

    private int shortestColumn() {
        int shortest = -1;
        int least = DONE;
        for (int n = openCount - 1; n >= 0 && least > 2; n--) {
            int length = columnLength[open[n]];
            if (length < least) {
                least = length;
                shortest = open[n];
            } else if (length == DONE) {
                open[n] = open[--openCount];
            }
        }
        return shortest;
    }

    /** Also drops the rows that are done from the column, and moves the column's entry to the end of the others. */
    private int stableRow(int column) {
        int[] rows = columnRows[column];
        int count = 0;
        double largest = ZERO;
        for (int n = 0; n < columnListed[column]; n++) {
            if (!rowDone[rows[n]]) {
                columnValues[count] = Math.abs(moveToEnd(rows[n], column));
                largest = columnValues[count] > largest ? columnValues[count] : largest;
                rows[count++] = rows[n];
            }
        }
        columnListed[column] = count;
        int best = -1;
        for (int n = 0; n < count && largest > ZERO; n++) {
            if (columnValues[n] >= STABLE * largest && (best < 0 || rowLength[rows[n]] < rowLength[best])) {
                best = rows[n];
            }
        }
        return best;
    }

    private double moveToEnd(int row, int column) {
        int[] columns = rowColumns[row];
        double[] values = rowValues[row];
        int last = rowLength[row] - 1;
        int place = last;
        while (columns[place] != column) {
            place--;
        }
        double value = values[place];
        columns[place] = columns[last];
        values[place] = values[last];
        columns[last] = column;
        values[last] = value;
        return value;
    }

    private double takeOut(int row, int column) {
        assert rowColumns[row][rowLength[row] - 1] == column;
        return rowValues[row][--rowLength[row]];
    }

    private void subtract(int row, double multiple, int pivotRow) {
        int[] pivotColumns = rowColumns[pivotRow];
        double[] pivotValues = rowValues[pivotRow];
        int length = rowLength[pivotRow] == 0 ? 0 : rowLength[row];
        for (int n = 0; n < length; n++) {
            placeInRow[rowColumns[row][n]] = n;
        }
        for (int n = 0; n < rowLength[pivotRow]; n++) {
            int place = placeInRow[pivotColumns[n]];
            if (place < length && rowColumns[row][place] == pivotColumns[n]) {
                rowValues[row][place] -= multiple * pivotValues[n];
            } else {
                add(row, pivotColumns[n], -multiple * pivotValues[n]);
            }
        }
    }

    private void noteColumn(int column) {
        if (columnLength[column] == 1 && singleColumnCount < singleColumns.length) {
            singleColumns[singleColumnCount++] = column;
        }
    }

    private void noteRow(int row) {
        if (rowLength[row] == 1 && singleRowCount < singleRows.length) {
            singleRows[singleRowCount++] = row;
        }
    }

    private void grow(int room) {
        int had = rowLength.length;
        rowColumns = Arrays.copyOf(rowColumns, room);
        rowValues = Arrays.copyOf(rowValues, room);
        columnRows = Arrays.copyOf(columnRows, room);
        for (int n = had; n < room; n++) {
            rowColumns[n] = new int[8];
            rowValues[n] = new double[8];
            columnRows[n] = new int[8];
        }
        rowLength = new int[room];
        columnListed = new int[room];
        columnLength = new int[room];
        rowDone = new boolean[room];
        placeInRow = new int[room];
        columnValues = new double[room];
        open = new int[room];
        singleColumns = new int[room];
        singleRows = new int[room];
    }
}
