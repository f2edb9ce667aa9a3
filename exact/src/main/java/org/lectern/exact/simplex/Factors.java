package org.lectern.exact.simplex;

import java.util.Arrays;

/**
 * The sparse LU factors of a matrix, each as one flat list of steps "take a multiple of this element from that one".
 * The columns are renumbered to the rows that they were pivoted on, so both solves work in place.
 */
final class Factors {
    private final Steps lower = new Steps();
    private final Steps upper = new Steps();
    private int size;
    private int pivotRow;
    private double[] scale = new double[0];
    private int[] rowOfColumn = new int[0];

    void begin(int newSize) {
        size = newSize;
        lower.count = 0;
        upper.count = 0;
        if (scale.length < size) {
            scale = new double[2 * size];
            rowOfColumn = new int[2 * size];
        }
    }

    void addPivot(int row, int column, double pivot, int[] columns, double[] values, int length) {
        pivotRow = row;
        rowOfColumn[column] = row;
        scale[row] = 1 / pivot;
        for (int n = 0; n < length; n++) {
            if (Math.abs(values[n]) > 1e-13) {
                upper.add(columns[n], row, values[n] / pivot);
            }
        }
    }

    /** Notes that a multiple of the latest pivot's row is taken from this row. */
    void addMultiple(int row, double multiple) {
        lower.add(pivotRow, row, multiple);
    }

    void end() {
        for (int n = 0; n < upper.count; n++) {
            upper.from[n] = rowOfColumn[upper.from[n]];
        }
    }

    int rowOfColumn(int column) {
        return rowOfColumn[column];
    }

    int entries() {
        return lower.count + upper.count;
    }

    /** Replaces b by the x with B x = b. */
    void solve(double[] vector) {
        forwards(lower.from, lower.to, lower.multiple, lower.count, vector);
        rescale(vector);
        backwards(upper.from, upper.to, upper.multiple, upper.count, vector);
    }

    /** Replaces c by the y with y B = c. */
    void solveTransposed(double[] vector) {
        forwards(upper.to, upper.from, upper.multiple, upper.count, vector);
        rescale(vector);
        backwards(lower.to, lower.from, lower.multiple, lower.count, vector);
    }

    private void rescale(double[] vector) {
        for (int n = 0; n < size; n++) {
            vector[n] *= scale[n];
        }
    }

    private static void forwards(int[] from, int[] to, double[] multiple, int count, double[] vector) {
        for (int n = 0; n < count; n++) {
            vector[to[n]] -= multiple[n] * vector[from[n]];
        }
    }

    private static void backwards(int[] from, int[] to, double[] multiple, int count, double[] vector) {
        for (int n = count - 1; n >= 0; n--) {
            vector[to[n]] -= multiple[n] * vector[from[n]];
        }
    }

    private static final class Steps {
        int[] from = new int[256];
        int[] to = new int[256];
        double[] multiple = new double[256];
        int count;

        void add(int source, int target, double factor) {
            if (count == from.length) {
                from = Arrays.copyOf(from, 2 * count);
                to = Arrays.copyOf(to, 2 * count);
                multiple = Arrays.copyOf(multiple, 2 * count);
            }
            from[count] = source;
            to[count] = target;
            multiple[count++] = factor;
        }
    }
}
