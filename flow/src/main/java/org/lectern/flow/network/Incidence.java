package org.lectern.flow.network;

/**
 * The steps that leave each node. A step is an arc taken one way: {@code 2 × arc} forwards, {@code 2 × arc + 1}
 * backwards. A node's steps are {@code steps[first[node]]} up to, but not including, {@code steps[first[node + 1]]}.
 */
final class Incidence {
    final int[] first;
    final int[] steps;
    private final Network network;

    Incidence(Network network) {
        this.network = network;
        int arcs = network.arcs();
        first = new int[network.nodes() + 1];
        steps = new int[Math.multiplyExact(2, arcs)];
        for (int arc = 0; arc < arcs; arc++) {
            first[network.from[arc]]++;
            first[network.to[arc]]++;
        }
        for (int node = 1; node < first.length; node++) {
            first[node] += first[node - 1];
        }
        for (int arc = arcs - 1; arc >= 0; arc--) {
            steps[--first[network.to[arc]]] = 2 * arc + 1;
            steps[--first[network.from[arc]]] = 2 * arc;
        }
    }

    static int arc(int step) {
        return step >> 1;
    }

    static boolean isForward(int step) {
        return (step & 1) == 0;
    }

    int end(int step) {
        return isForward(step) ? network.to[arc(step)] : network.from[arc(step)];
    }
}
