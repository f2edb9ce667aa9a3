package org.lectern.exact.simplex;

/** A basis to start from again: the rows that were in play, the basic variables, and their steepest-edge weights. */
public final class Snapshot {
    final int[] rows;
    final int[] variables;
    final float[] weights;

    Snapshot(int[] rows, int[] variables, float[] weights) {
        this.rows = rows;
        this.variables = variables;
        this.weights = weights;
    }

    public int bytes() {
        return 4 * (rows.length + 2 * variables.length);
    }
}
