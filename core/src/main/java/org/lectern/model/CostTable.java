package org.lectern.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * Costs over one to four axes, as they were declared. A placement pays the cell of its lecture, its chosen lecturer,
 * its room and its start slot, in every table.
 */
public abstract sealed class CostTable {
    private final List<Axis> over;

    private CostTable(List<Axis> over) {
        this.over = List.copyOf(over);
    }

    /**
     * Returns a table with a value in every cell.
     *
     * @param over the axes, outermost first; each runs in the seminar's order
     * @param values the cells, with the last axis running fastest, each multiplied by 10 to the power of {@code decimals}
     * @param decimals 0 for whole costs, and at most {@link Amounts#MAX_DECIMALS}
     */
    public static Dense dense(List<Axis> over, long[] values, int decimals) {
        if (decimals < 0 || decimals > Amounts.MAX_DECIMALS) {
            throw new IllegalArgumentException(
                    "A cost has 0 to " + Amounts.MAX_DECIMALS + " decimals, not " + decimals + ".");
        }
        return new Dense(over, values.clone(), decimals);
    }

    /** Starts a table that lists only some cells. */
    public static Builder over(Axis... over) {
        return over(List.of(over));
    }

    /** Starts a table that lists only some cells. */
    public static Builder over(List<Axis> over) {
        return new Builder(over);
    }

    /** Returns the axes in their declared order. */
    public List<Axis> axes() {
        return over;
    }

    /** A table with a value in every cell. */
    public static final class Dense extends CostTable {
        final long[] values;
        final int decimals;

        private Dense(List<Axis> over, long[] values, int decimals) {
            super(over);
            while (decimals > 0 && allEndInZero(values)) {
                for (int n = 0; n < values.length; n++) {
                    values[n] /= 10;
                }
                decimals--;
            }
            this.values = values;
            this.decimals = decimals;
        }

        private static boolean allEndInZero(long[] values) {
            for (long value : values) {
                if (value % 10 != 0) {
                    return false;
                }
            }
            return true;
        }

        /** Returns the number of cells. */
        public int size() {
            return values.length;
        }

        /** Returns a cell, counted with the last axis running fastest. */
        public BigDecimal value(int cell) {
            return Amounts.fromUnits(values[cell], decimals);
        }
    }

    /** A table that lists some cells, and has one cost for all the others. */
    public static final class Sparse extends CostTable {
        private final List<Entry> entries;
        private final BigDecimal defaultCost;

        private Sparse(List<Axis> over, List<Entry> entries, BigDecimal defaultCost) {
            super(over);
            this.entries = List.copyOf(entries);
            this.defaultCost = defaultCost;
        }

        /** Returns the listed cells. */
        public List<Entry> entries() {
            return entries;
        }

        /** Returns the cost of every cell that is not listed. */
        public BigDecimal defaultCost() {
            return defaultCost;
        }
    }

    /**
     * A listed cell.
     *
     * @param ids one id for each of the table's axes, in their order
     * @param cost the cell's cost
     */
    public record Entry(List<String> ids, BigDecimal cost) {
        /** Copies the ids. */
        public Entry {
            ids = List.copyOf(ids);
        }
    }

    /** Describes a sparse table. Its values are checked when the seminar is built. */
    public static final class Builder {
        private final List<Axis> over;
        private final List<Entry> entries = new ArrayList<>();
        private BigDecimal defaultCost = BigDecimal.ZERO;

        private Builder(List<Axis> over) {
            this.over = List.copyOf(over);
        }

        /** Sets the cost of every cell that is not listed. It starts at 0. */
        public Builder defaultCost(BigDecimal cost) {
            defaultCost = cost;
            return this;
        }

        /** Lists a cell, by one id for each axis. */
        public Builder entry(List<String> ids, BigDecimal cost) {
            entries.add(new Entry(ids, cost));
            return this;
        }

        /** Lists a cell with a whole cost, by one id for each axis. */
        public Builder entry(long cost, String... ids) {
            return entry(List.of(ids), BigDecimal.valueOf(cost));
        }

        /** Returns the table. */
        public Sparse build() {
            return new Sparse(over, entries, defaultCost);
        }
    }
}
