package org.lectern.flow.network;

/**
 * A network as the engines take it: every arc runs from 0 to a finite capacity, and the numbers are known to be small
 * enough that no potential or reduced cost can overflow. An arc without a limit gets the largest capacity there is.
 */
final class StandardForm {
    final Network network;
    final int nodes;
    final int arcs;
    final long[] supply;
    final long[] capacity;
    final long[] cost;
    /** No path costs more than this, whichever way it takes its arcs. */
    final long longestPath;

    /** Throws {@link FlowOverflowException} where the numbers are too large. */
    StandardForm(Network network, long[] cost) {
        this.network = network;
        this.cost = cost;
        nodes = network.nodes();
        arcs = network.arcs();
        supply = network.hasLowerBounds ? suppliesAboveLowerBounds() : network.supply;
        capacity = network.hasLowerBounds ? capacitiesAboveLowerBounds() : network.upper;
        longestPath = longestPath();
        checkTotalSupply();
    }

    /** Turns amounts above the lower bounds into a flow of the network. */
    Flow restore(long[] amounts) {
        for (int arc = 0; network.hasLowerBounds && arc < arcs; arc++) {
            amounts[arc] += network.lower[arc];
        }
        return new Flow(network, amounts);
    }

    private long[] suppliesAboveLowerBounds() {
        Sums sums = new Sums(nodes);
        for (int arc = 0; arc < arcs; arc++) {
            sums.subtract(network.from[arc], network.lower[arc]);
            sums.add(network.to[arc], network.lower[arc]);
        }
        long[] supplies = new long[nodes];
        for (int node = 0; node < nodes; node++) {
            sums.add(node, network.supply[node]);
            supplies[node] = sums.clamped(node);
        }
        return supplies;
    }

    private long[] capacitiesAboveLowerBounds() {
        long[] capacities = new long[arcs];
        for (int arc = 0; arc < arcs; arc++) {
            long width = network.upper[arc] - network.lower[arc];
            if (width < 0 && !network.isUnlimited(arc)) {
                throw new FlowOverflowException("the range of an arc, from " + network.lower[arc] + " to "
                        + network.upper[arc] + ", would overflow 64 bits. Use narrower bounds.");
            }
            capacities[arc] = width < 0 ? Long.MAX_VALUE : width;
        }
        return capacities;
    }

    private void checkTotalSupply() {
        long total = 0;
        for (long amount : supply) {
            if (amount >= Long.MAX_VALUE - total) {
                throw new FlowOverflowException(
                        "the supplies and lower bounds together would overflow 64 bits. Use smaller amounts.");
            }
            total += Math.max(0, amount);
        }
    }

    private long longestPath() {
        long steepest = Math.max(magnitude(network.lowestCost), network.highestCost);
        if (steepest <= FlowAlgorithm.MAX_PATH_COST / Math.max(1, nodes)) {
            return steepest * nodes;
        }
        // A path takes each arc once, and enters each node once.
        Sums bounds = new Sums(2);
        long[] steepestAt = new long[nodes];
        for (int arc = 0; arc < arcs; arc++) {
            long size = magnitude(network.cost[arc]);
            bounds.add(0, size);
            steepestAt[network.from[arc]] = Math.max(steepestAt[network.from[arc]], size);
            steepestAt[network.to[arc]] = Math.max(steepestAt[network.to[arc]], size);
        }
        for (long size : steepestAt) {
            bounds.add(1, size);
        }
        long longest = Math.min(bounds.clamped(0), bounds.clamped(1));
        if (longest > FlowAlgorithm.MAX_PATH_COST) {
            throw new FlowOverflowException("the costs along a path could add up to more than "
                    + FlowAlgorithm.MAX_PATH_COST + ", past which a total could overflow. Use smaller costs.");
        }
        return longest;
    }

    private static long magnitude(long number) {
        return Math.abs(Math.max(number, -Long.MAX_VALUE));
    }
}
