package org.lectern.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.lectern.linear.Inequality.LinearSum;

/**
 * Rules as inequalities over variables of 0 or 1: first the columns, then the indicators that the rules bring. For any
 * choice of columns, the least cost over the indicators is what the rules charge. Where rows are left out because they
 * are too many, it is no more than that.
 */
public final class LinearRules {
    private static final int ENTRIES_A_LOOK = 20_000;
    /** What a row or an indicator takes beside its entries. */
    private static final int OVERHEAD = 8;

    private final List<Inequality> rows = new ArrayList<>();
    private final BitSet digits = new BitSet();
    private final BooleanSupplier stop;
    private long[] costs;
    private int variables;
    private long entriesLeft;
    private long sinceLook;
    private boolean complete = true;
    private int rule;
    private long penalty;

    LinearRules(int columns, long mostEntries, BooleanSupplier stop) {
        this.stop = stop;
        variables = columns;
        costs = new long[columns + 16];
        entriesLeft = mostEntries;
    }

    public int variables() {
        return variables;
    }

    /** Returns what the rules charge for a variable, in the seminar's unit. */
    public long cost(int variable) {
        return costs[variable];
    }

    /** Returns whether a variable is a digit of a count that the others settle, so that branching on it is no use. */
    public boolean isDigit(int variable) {
        return digits.get(variable);
    }

    public List<Inequality> rows() {
        return Collections.unmodifiableList(rows);
    }

    /** Returns whether no row was left out. */
    public boolean isComplete() {
        return complete;
    }

    /** Says whose rows follow, and what a unit of their excess costs. */
    void beginGroup(int position, long penaltyOfGroup) {
        rule = position;
        penalty = penaltyOfGroup;
    }

    long penalty() {
        return penalty;
    }

    boolean isHard() {
        return penalty == Inequality.HARD;
    }

    /** Returns whether about so many entries more may be made. Whoever is told no leaves rows out. */
    boolean hasRoomFor(long entries) {
        boolean room = entries <= entriesLeft;
        complete &= room;
        return room;
    }

    /** Counts work that took no memory, so that there is an end to it too. */
    void spend(long entries) {
        entriesLeft -= entries;
        sinceLook += entries;
        if (sinceLook > ENTRIES_A_LOOK) {
            sinceLook = 0;
            entriesLeft = stop.getAsBoolean() ? -1 : entriesLeft;
        }
    }

    int addIndicator(long cost) {
        if (variables == costs.length) {
            costs = Arrays.copyOf(costs, 2 * variables);
        }
        spend(OVERHEAD);
        costs[variables] = cost;
        return variables++;
    }

    /** Adds a binary digit of a count. */
    int addDigit(long cost) {
        digits.set(variables);
        return addIndicator(cost);
    }

    void require(LinearSum sum, int limit) {
        add(sum, limit, Inequality.HARD);
    }

    /** Adds a row whose overflow is excess of the group. */
    void charge(LinearSum sum, int limit) {
        add(sum, limit, penalty);
    }

    /** A wish that every one of its variables breaks is just a cost of each. */
    private void add(LinearSum sum, int limit, long price) {
        Inequality row = new Inequality(sum, limit, price, rule);
        if (price != Inequality.HARD && limit == 0 && Arrays.stream(row.amounts).allMatch(amount -> amount > 0)) {
            for (int n = 0; n < row.variables.length; n++) {
                costs[row.variables[n]] += price * row.amounts[n];
            }
        } else if (Arrays.stream(row.amounts)
                                .filter(amount -> amount > 0)
                                .asLongStream()
                                .sum()
                        > limit
                && hasRoomFor(row.variables.length)) {
            rows.add(row);
            spend(row.variables.length + OVERHEAD);
        }
    }
}
