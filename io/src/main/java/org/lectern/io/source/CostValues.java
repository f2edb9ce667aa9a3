package org.lectern.io.source;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.lectern.model.Amounts;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;

/** A growing list of costs, held as whole numbers in the coarsest unit that suits them all: eight bytes each. */
public final class CostValues {
    /** What to say when {@link #add} throws. */
    public static final String OVERFLOW =
            "the costs are so large that a total could overflow. Use smaller costs or fewer decimals.";

    private static final int CHUNK = 4096;

    private final List<long[]> chunks = new ArrayList<>();
    private int size;
    private int decimals;
    private long unit = 1;

    /** Adds a whole cost, or throws {@link ArithmeticException} where it does not fit. */
    public void add(long cost) {
        append(Math.multiplyExact(cost, unit));
    }

    /** Adds a cost to which {@link Amounts} has no objection, or throws {@link ArithmeticException}. */
    public void add(BigDecimal cost) {
        for (int needed = Amounts.decimals(cost); decimals < needed; decimals++) {
            unit *= 10;
            for (long[] chunk : chunks) {
                for (int n = 0; n < CHUNK; n++) {
                    chunk[n] = Math.multiplyExact(chunk[n], 10L);
                }
            }
        }
        append(cost.signum() == 0 ? 0 : cost.movePointRight(decimals).longValueExact());
    }

    /** Returns the number of costs. */
    public int size() {
        return size;
    }

    /** Returns a cost in the present unit. */
    public long units(int index) {
        return chunks.get(index / CHUNK)[index % CHUNK];
    }

    /** Returns the decimals of the present unit. */
    public int decimals() {
        return decimals;
    }

    /** Returns the table whose cells are these costs, and gives up its own copy of them. */
    public CostTable toTable(List<Axis> over) {
        long[] values = new long[size];
        for (int n = 0; n < chunks.size(); n++) {
            System.arraycopy(chunks.get(n), 0, values, n * CHUNK, Math.min(CHUNK, size - n * CHUNK));
        }
        chunks.clear();
        size = 0;
        return CostTable.dense(over, values, decimals);
    }

    private void append(long units) {
        if (size % CHUNK == 0) {
            chunks.add(new long[CHUNK]);
        }
        chunks.get(size / CHUNK)[size % CHUNK] = units;
        size++;
    }
}
