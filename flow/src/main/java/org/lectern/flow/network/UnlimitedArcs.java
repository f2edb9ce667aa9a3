package org.lectern.flow.network;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * Bellman–Ford on the arcs without a limit. It finds either a cycle of negative cost among them, which is the only way
 * for a network to be unbounded, or potentials under which none of them has a negative reduced cost.
 */
final class UnlimitedArcs {
    private static final int NONE = -1;

    private final Network network;
    private final long[] distance;
    private final int[] arrivedBy;
    private final BitSet waiting = new BitSet();
    private List<Integer> negativeCycle = List.of();

    UnlimitedArcs(Network network) {
        this.network = network;
        distance = new long[network.nodes()];
        arrivedBy = new int[network.nodes()];
    }

    /** Returns false if it was stopped. */
    boolean findPotentials(BooleanSupplier stop) {
        ArrayDeque<Integer> queue = new ArrayDeque<>();
        BitSet unlimited = network.unlimited;
        for (int arc = unlimited.nextSetBit(0); arc >= 0; arc = unlimited.nextSetBit(arc + 1)) {
            if (network.cost[arc] < 0) {
                enqueue(network.from[arc], queue);
            }
        }
        if (queue.isEmpty()) {
            return true;
        }
        Arrays.fill(arrivedBy, NONE);
        Incidence incidence = new Incidence(network);
        for (long scans = 0; !queue.isEmpty() && negativeCycle.isEmpty(); scans++) {
            if (scans % 64 == 0 && stop.getAsBoolean()) {
                return false;
            }
            int node = queue.remove();
            waiting.clear(node);
            // Only a cycle leads below the cheapest path, and going round it again could overflow.
            if (scans % distance.length == 0 || distance[node] < -FlowAlgorithm.MAX_PATH_COST) {
                lookForCycle();
            }
            relaxFrom(node, incidence, queue);
        }
        return true;
    }

    long[] potentials() {
        return distance;
    }

    /** Returns the arcs of a negative cycle, or none. */
    List<Integer> negativeCycle() {
        return negativeCycle;
    }

    private void relaxFrom(int node, Incidence incidence, ArrayDeque<Integer> queue) {
        for (int n = incidence.first[node]; n < incidence.first[node + 1]; n++) {
            int arc = Incidence.arc(incidence.steps[n]);
            if (Incidence.isForward(incidence.steps[n])
                    && network.isUnlimited(arc)
                    && distance[node] + network.cost[arc] < distance[network.to[arc]]) {
                distance[network.to[arc]] = distance[node] + network.cost[arc];
                arrivedBy[network.to[arc]] = arc;
                enqueue(network.to[arc], queue);
                if (network.to[arc] == node) {
                    negativeCycle = List.of(arc);
                    return;
                }
            }
        }
    }

    private void enqueue(int node, ArrayDeque<Integer> queue) {
        if (!waiting.get(node)) {
            waiting.set(node);
            queue.add(node);
        }
    }

    /** Any cycle among the arcs that set the distances is negative. */
    private void lookForCycle() {
        int[] walkOf = new int[distance.length];
        for (int start = 0; start < distance.length; start++) {
            int node = start;
            while (walkOf[node] == 0 && arrivedBy[node] != NONE) {
                walkOf[node] = start + 1;
                node = network.from[arrivedBy[node]];
            }
            if (walkOf[node] == start + 1) {
                negativeCycle = cycleThrough(node);
                return;
            }
        }
    }

    private List<Integer> cycleThrough(int start) {
        List<Integer> cycle = new ArrayList<>();
        int node = start;
        do {
            cycle.add(arrivedBy[node]);
            node = network.from[arrivedBy[node]];
        } while (node != start);
        Collections.reverse(cycle);
        return List.copyOf(cycle);
    }
}
