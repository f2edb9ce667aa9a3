package org.lectern.rule;

import org.lectern.index.Counters;

/** Counts, in each group, the lectures that have each value of the rule's {@code of}. */
abstract class ValueTally extends Tally {
    /** Where a group's counters hold the number of different values, and the number of lectures. */
    static final int DISTINCT = 0;

    static final int SIZE = 1;
    static final int HEAD = 2;

    final MeasuredValues values;
    private final int width;
    private final int first;

    ValueTally(Grouping grouping, Counters counters) {
        super(grouping, counters);
        values = new MeasuredValues(grouping);
        width = HEAD + values.size();
        first = counters.allocate((long) width * grouping.groups());
    }

    /** Returns the index of a group's counters. */
    final int row(int group) {
        return first + group * width;
    }

    /** Adds or removes one lecture's values, and returns the change in the number of different ones. */
    final int count(int row, int[] own, int sign) {
        int turningPoint = sign > 0 ? 0 : 1;
        int change = 0;
        for (int value : own) {
            change += counters.add(row + HEAD + value, sign) == turningPoint ? sign : 0;
        }
        return change;
    }

    @Override
    public final boolean usesRoom() {
        return places.useRoom() || values.source.usesRoom();
    }

    @Override
    public boolean usesTime() {
        return places.useTime() || values.source.usesTime();
    }
}
