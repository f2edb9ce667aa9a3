package org.lectern.heuristic.anneal;

import org.lectern.heuristic.gain.GainTables;
import org.lectern.numeric.SplitMix;

/**
 * Scans every move and swap between two slots, where rooms only have to suit. Few lectures are free to go, and the prices
 * of two that do not clash add up. So one look at each lecture prices all the pairs.
 */
final class SlotPairs {
    private static final int NONE = SearchState.NONE;
    private static final int MOST_SCANS = 16;
    /** The share of the scans that try moves into a clash too. There are several times as many of those to price. */
    private static final double BREAKING = 0.25;

    /** The lectures that could go from one slot to the other, with none for the last where a room is free. */
    private final class Side {
        private final int[] lectures = new int[geometry.rooms + 1];
        private final int[] clashes = new int[lectures.length];
        private final double[] prices = new double[lectures.length];
        private int size;
        private int from;
        private int to;

        void collect(int slot, int other) {
            from = slot;
            to = other;
            size = 0;
            short[] there = gains.clashes[to];
            int running = 0;
            for (int room = 0; room < geometry.rooms; room++) {
                int lecture = state.occupant(room, from);
                if (lecture != NONE) {
                    running++;
                    int more = there[vertex[lecture]] - (state.broken() == 0 ? 0 : gains.ownClashes(lecture, from));
                    if (more <= gains.model.graph.between(lecture, lecture) && state.mayStart(lecture, to)) {
                        add(lecture, more, Double.NaN);
                    }
                }
            }
            if (running < geometry.rooms) {
                add(NONE, 0, 0);
            }
        }

        private void add(int lecture, int more, double price) {
            lectures[size] = lecture;
            clashes[size] = more;
            prices[size++] = price;
        }

        double price(int index) {
            if (Double.isNaN(prices[index])) {
                prices[index] =
                        priceOf(lectures[index], from, to) + (double) gains.patternsOfMove(lectures[index], from, to);
            }
            return prices[index];
        }
    }

    private final SearchState state;
    private final Geometry geometry;
    private final GainTables gains;
    private final Metropolis rule;
    private final SplitMix random;
    private final RoomMatching matching;
    private final int[] vertex;
    private final Side going;
    private final Side coming;
    private final int[] pair = new int[2];
    private int eighths;

    SlotPairs(SearchState state, GainTables gains, Metropolis rule, SplitMix random) {
        this.state = state;
        this.gains = gains;
        this.rule = rule;
        this.random = random;
        geometry = state.geometry;
        matching = new RoomMatching(state);
        vertex = gains.model.graph.vertex;
        going = new Side();
        coming = new Side();
    }

    /** Returns the work of the last proposal. */
    int work() {
        return 1 + eighths / 8;
    }

    boolean propose() {
        eighths = 0;
        for (int scan = 0; scan < MOST_SCANS; scan++) {
            int lecture = geometry.movable[random.below(geometry.movable.length)];
            int[] starts = geometry.allowedStarts[lecture];
            int from = state.starts[lecture];
            int to = from == NONE ? NONE : starts[random.below(starts.length)];
            eighths += 2 + geometry.rooms;
            if (to != from) {
                going.collect(from, to);
                coming.collect(to, from);
                if (scan(rule.mayBreak(1) && random.fraction() < BREAKING ? 1 : 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean scan(int mostClashes) {
        int firstGoing = random.below(going.size);
        int firstComing = random.below(coming.size);
        eighths += going.size * coming.size / 3;
        for (int n = 0, one = firstGoing; n < going.size; n++, one = one + 1 == going.size ? 0 : one + 1) {
            int lecture = going.lectures[one];
            for (int m = 0, two = firstComing; m < coming.size; m++, two = two + 1 == coming.size ? 0 : two + 1) {
                int other = coming.lectures[two];
                int shared = lecture == NONE || other == NONE ? 0 : gains.model.graph.between(lecture, other);
                int clashes = going.clashes[one] + coming.clashes[two] - 2 * shared;
                if (clashes <= mostClashes
                        && lecture != other
                        && passes(one, two, shared, clashes)
                        && send(lecture, other)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean passes(int one, int two, int shared, int clashes) {
        int lecture = going.lectures[one];
        int other = coming.lectures[two];
        boolean swaps = lecture != NONE && other != NONE;
        if (swaps && geometry.twin[lecture] == geometry.twin[other]) {
            return false;
        }
        double price = shared == 0
                ? going.price(one) + coming.price(two)
                : priceOf(lecture, going.from, going.to)
                        + priceOf(other, going.to, going.from)
                        + (double) (gains.patternsOfSwap(lecture, going.from, going.to)
                                + gains.patternsOfSwap(other, going.to, going.from));
        if (swaps) {
            price -=
                    (double) gains.valuesShared(lecture, other, going.from * geometry.rooms, going.to * geometry.rooms);
            price -= state.overlapCosts == null ? 0 : 2.0 * state.overlapCosts.shared(lecture, other);
        }
        return rule.mayPass(price, clashes) && price <= rule.drawMostRise(clashes);
    }

    /** Returns about the least that a move adds to the cost, but for the day patterns. */
    private double priceOf(int lecture, int from, int to) {
        eighths += 3 + gains.model.patterns.rows[lecture].length / 3;
        long[] costs = state.table.startCosts[state.candidacies[lecture]];
        long price = costs[to] - costs[from] + gains.valuesOfMove(lecture, from * geometry.rooms, to * geometry.rooms);
        return (double) price
                + (state.overlapCosts == null ? 0 : state.overlapCosts.ofMove(lecture, from, to))
                - state.relations.unpriced[lecture];
    }

    private boolean send(int lecture, int other) {
        eighths += geometry.rooms;
        pair[0] = lecture == NONE ? other : lecture;
        pair[1] = other;
        state.clear();
        return matching.exchange(pair, lecture == NONE || other == NONE ? 1 : 2, going.from, going.to);
    }
}
