package org.lectern.heuristic.gain;

import java.util.Arrays;
import org.lectern.heuristic.gain.DistinctValues.Counted;

/**
 * One thread's counters for a {@link GainModel}. They keep the pairs that clash and the price of the model's wishes, which is
 * the true one whenever no pair clashes. A cell is a start times the number of rooms, plus a room.
 */
public final class GainTables {
    public static final int NONE = -1;

    public final GainModel model;

    /** By slot and vertex, the weight of the lectures there that it clashes with, itself included. */
    public final short[][] clashes;

    private final int[] vertex;
    private final short[][] edges;
    private final int rooms;
    private final int[] day;
    private final int[] bit;
    private final int[][] rows;
    private final int[] prices;

    /** By clique and day, the start of its table with its mask; and by slot, the lectures of each clique there. */
    private final int[] masks;

    private final short[][] running;
    private final Counted[][] families;
    private final int[] counts;

    public GainTables(GainModel model, int rooms) {
        this.model = model;
        this.rooms = rooms;
        vertex = model.graph.vertex;
        edges = model.graph.edges;
        day = model.patterns.day;
        bit = model.patterns.bit;
        rows = model.patterns.rows;
        prices = model.patterns.prices;
        masks = model.patterns.tables.clone();
        clashes = new short[day.length][edges.length];
        running = new short
                [Arrays.stream(bit)
                        .map(one -> 1 + Integer.numberOfTrailingZeros(one))
                        .max()
                        .orElse(0)][masks.length];
        families = model.values.families;
        counts = new int[model.values.counters];
    }

    /** Returns the price of the day patterns with no lecture placed. */
    public long whenEmpty() {
        return model.patterns.whenEmpty;
    }

    /** Returns the other lectures in its own slot that a lecture clashes with. */
    public int ownClashes(int lecture, int slot) {
        int own = vertex[lecture];
        return clashes[slot][own] - edges[own][own];
    }

    /**
     * Returns the change in clashing pairs where some lectures move at once. Each may come from or go to no slot.
     *
     * @param from by lecture
     * @param to by position among those that move
     */
    public int clashChange(int[] moving, int size, int[] from, int[] to) {
        int change = 0;
        for (int n = 0; n < size; n++) {
            int was = from[moving[n]];
            if (was == to[n]) {
                continue;
            }
            short[] own = edges[vertex[moving[n]]];
            change += (to[n] == NONE ? 0 : clashes[to[n]][vertex[moving[n]]])
                    - (was == NONE ? 0 : ownClashes(moving[n], was));
            for (int m = 0; m < n; m++) {
                int other = from[moving[m]];
                if (own[vertex[moving[m]]] != 0 && other != to[m]) {
                    change += own[vertex[moving[m]]]
                            * (meet(to[n], to[m]) - meet(to[n], other) - meet(was, to[m]) + meet(was, other));
                }
            }
        }
        return change;
    }

    private static int meet(int slot, int other) {
        return slot == other && slot != NONE ? 1 : 0;
    }

    /** Moves a lecture from or to a place or none, and returns the change in price. The opposite move takes it back. */
    public long shift(int lecture, int room, int from, int toRoom, int to) {
        long change = 0;
        if (from != NONE) {
            change +=
                    countValues(lecture, from * rooms + room, -1) + (from == to ? 0 : countPatterns(lecture, from, -1));
        }
        if (to != NONE) {
            change += countValues(lecture, to * rooms + toRoom, 1) + (from == to ? 0 : countPatterns(lecture, to, 1));
        }
        return change;
    }

    private long countValues(int lecture, int cell, int sign) {
        long change = 0;
        for (Counted family : families[lecture]) {
            int counter = family.first() + family.values()[cell];
            change -= family.price(counts[family.last()], counts[family.first()]);
            counts[counter] += sign;
            counts[family.last()] += sign;
            counts[family.first()] += counts[counter] == (sign > 0 ? 1 : 0) ? sign : 0;
            change += family.price(counts[family.last()], counts[family.first()]);
        }
        return change;
    }

    private long countPatterns(int lecture, int slot, int sign) {
        int own = bit[slot];
        int ofDay = day[slot];
        short[] there = running[Integer.numberOfTrailingZeros(own)];
        long change = 0;
        for (int row : rows[lecture]) {
            int old = masks[row + ofDay];
            int count = there[row + ofDay] + sign;
            int mask = (old & ~own) | (own & (-count >> 31));
            there[row + ofDay] = (short) count;
            masks[row + ofDay] = mask;
            change += prices[mask] - prices[old];
        }
        return change;
    }

    /** Counts a lecture into the clashes of a slot, or with a sign of -1 out. */
    public void markClashes(int lecture, int slot, int sign) {
        short[] there = clashes[slot];
        short[] own = edges[vertex[lecture]];
        if (sign > 0) {
            for (int other = 0; other < there.length; other++) {
                there[other] += own[other];
            }
        } else {
            for (int other = 0; other < there.length; other++) {
                there[other] -= own[other];
            }
        }
    }

    /** Returns what a move would add to the day patterns, where the lecture clashes with none in either slot. */
    public long patternsOfMove(int lecture, int from, int to) {
        int[] all = masks;
        int[] price = prices;
        int fromDay = day[from];
        int toDay = day[to];
        int leaves = bit[from];
        int enters = bit[to];
        long change = 0;
        if (fromDay == toDay) {
            for (int row : rows[lecture]) {
                int mask = all[row + fromDay];
                change += price[(mask & ~leaves) | enters] - price[mask];
            }
            return change;
        }
        for (int row : rows[lecture]) {
            int left = all[row + fromDay];
            int entered = all[row + toDay];
            change += price[left & ~leaves] - price[left] + price[entered | enters] - price[entered];
        }
        return change;
    }

    /** The same for one half of a swap with a lecture that it clashes with. A clique that has both does not change. */
    public long patternsOfSwap(int lecture, int from, int to) {
        int[] all = masks;
        int[] price = prices;
        int fromDay = day[from];
        int toDay = day[to];
        int leaves = bit[from];
        int enters = bit[to];
        long change = 0;
        for (int row : rows[lecture]) {
            int left = all[row + fromDay];
            int entered = all[row + toDay];
            int moved = fromDay == toDay
                    ? price[(left & ~leaves) | enters] - price[left]
                    : price[left & ~leaves] - price[left] + price[entered | enters] - price[entered];
            change += moved & (((entered & enters) - 1) >> 31);
        }
        return change;
    }

    /** Returns what a move between two cells would add to the values' wishes. */
    public long valuesOfMove(int lecture, int from, int to) {
        long change = 0;
        for (Counted family : families[lecture]) {
            int left = family.values()[from];
            int entered = family.values()[to];
            if (left != entered) {
                int first = family.first();
                int distinct = counts[first];
                int after = distinct + ((counts[first + entered] - 1) >>> 31) - ((counts[first + left] - 2) >>> 31);
                change += family.prices()[after] - family.prices()[distinct];
            }
        }
        return change;
    }

    /** Returns what that overstates for a lecture and another that takes its place, in the families that have both. */
    public long valuesShared(int lecture, int other, int from, int to) {
        long excess = 0;
        for (Counted family : families[lecture]) {
            int left = family.values()[from];
            int entered = family.values()[to];
            int first = family.first();
            if (left != entered && counts[first + entered] > 0 && isIn(other, first)) {
                long[] price = family.prices();
                int distinct = counts[first];
                excess += price[distinct - ((counts[first + left] - 2) >>> 31)]
                        + price[distinct - ((counts[first + entered] - 2) >>> 31)]
                        - 2 * price[distinct];
            }
        }
        return excess;
    }

    private boolean isIn(int lecture, int first) {
        for (Counted family : families[lecture]) {
            if (family.first() == first) {
                return true;
            }
        }
        return false;
    }
}
