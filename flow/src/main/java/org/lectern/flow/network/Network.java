package org.lectern.flow.network;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;

/**
 * An immutable directed network with supplies on its nodes, and bounds and costs on its arcs. Nodes and arcs are
 * numbered from 0, arcs in the order in which they were added. Loops and parallel arcs are allowed.
 */
public final class Network {
    // The arcs' arrays may be longer than the number of arcs.
    final int[] from;
    final int[] to;
    final long[] lower;
    final long[] upper;
    final long[] cost;
    final long[] supply;
    final BitSet unlimited;
    final long lowestCost;
    final long highestCost;
    final boolean hasLowerBounds;
    private final int arcs;

    private Network(Builder builder) {
        from = builder.from;
        to = builder.to;
        lower = builder.lower;
        upper = builder.upper;
        cost = builder.cost;
        supply = builder.supply.clone();
        unlimited = (BitSet) builder.unlimited.clone();
        lowestCost = builder.lowestCost;
        highestCost = builder.highestCost;
        hasLowerBounds = builder.hasLowerBounds;
        arcs = builder.arcs;
    }

    /** Starts a network of this many nodes, with room for this many arcs. It grows if more are added. */
    public static Builder builder(int nodes, int expectedArcs) {
        return new Builder(nodes, expectedArcs);
    }

    /** Returns the number of nodes. */
    public int nodes() {
        return supply.length;
    }

    /** Returns the number of arcs. */
    public int arcs() {
        return arcs;
    }

    /** Returns how much more must leave a node than enters it. A demand is negative. */
    public long supply(int node) {
        return supply[node];
    }

    /** Returns the node that an arc leaves. */
    public int from(int arc) {
        return from[Objects.checkIndex(arc, arcs)];
    }

    /** Returns the node that an arc enters. */
    public int to(int arc) {
        return to[Objects.checkIndex(arc, arcs)];
    }

    /** Returns the least flow on an arc. */
    public long lower(int arc) {
        return lower[Objects.checkIndex(arc, arcs)];
    }

    /** Returns the most flow on an arc, which is {@link Long#MAX_VALUE} where it has no limit. */
    public long upper(int arc) {
        return upper[Objects.checkIndex(arc, arcs)];
    }

    /** Returns whether an arc has no limit, as opposed to a very large one. */
    public boolean isUnlimited(int arc) {
        return unlimited.get(arc);
    }

    /** Returns the cost of one unit of flow on an arc. */
    public long cost(int arc) {
        return cost[Objects.checkIndex(arc, arcs)];
    }

    /** Describes a network. Arcs are only ever appended, so the networks that it builds share its arrays. */
    public static final class Builder {
        private final long[] supply;
        private final BitSet unlimited = new BitSet();
        private int[] from;
        private int[] to;
        private long[] lower;
        private long[] upper;
        private long[] cost;
        private long lowestCost;
        private long highestCost;
        private boolean hasLowerBounds;
        private int arcs;

        private Builder(int nodes, int expectedArcs) {
            supply = new long[nodes];
            from = new int[expectedArcs];
            to = new int[expectedArcs];
            lower = new long[expectedArcs];
            upper = new long[expectedArcs];
            cost = new long[expectedArcs];
        }

        /** Sets a node's supply, which starts at 0. A demand is negative. */
        public Builder supply(int node, long amount) {
            supply[node] = amount;
            return this;
        }

        /** Adds an arc that carries from {@code least} to {@code most}, and returns its number. */
        public int arc(int tail, int head, long least, long most, long unitCost) {
            if (tail < 0 || tail >= supply.length || head < 0 || head >= supply.length || least > most) {
                throw refusal(tail, head, least, most);
            }
            if (arcs == from.length) {
                grow();
            }
            from[arcs] = tail;
            to[arcs] = head;
            lower[arcs] = least;
            upper[arcs] = most;
            cost[arcs] = unitCost;
            lowestCost = unitCost < lowestCost ? unitCost : lowestCost;
            highestCost = unitCost > highestCost ? unitCost : highestCost;
            hasLowerBounds |= least != 0;
            return arcs++;
        }

        /** Adds an arc that carries {@code least} or any amount more, and returns its number. */
        public int unlimitedArc(int tail, int head, long least, long unitCost) {
            int arc = arc(tail, head, least, Long.MAX_VALUE, unitCost);
            unlimited.set(arc);
            return arc;
        }

        /** Returns the network so far. */
        public Network build() {
            return new Network(this);
        }

        private IllegalArgumentException refusal(int tail, int head, long least, long most) {
            String cause = least > most
                    ? "its lower bound " + least + " is above its upper bound " + most
                    : "the nodes are 0 to " + (supply.length - 1);
            return new IllegalArgumentException(
                    "There can be no arc from " + tail + " to " + head + ": " + cause + ".");
        }

        private void grow() {
            int length = Math.addExact(arcs, arcs / 2 + 16);
            from = Arrays.copyOf(from, length);
            to = Arrays.copyOf(to, length);
            lower = Arrays.copyOf(lower, length);
            upper = Arrays.copyOf(upper, length);
            cost = Arrays.copyOf(cost, length);
        }
    }
}
