package org.lectern.flow.network;

import java.util.Random;

/** Seeded networks with loops, parallel and closed arcs, lower bounds and negative costs. Most have a flow planted. */
final class RandomNetworks {
    private RandomNetworks() {}

    static Network generate(long seed, int mostNodes) {
        Random random = new Random(seed * 7919);
        int nodes = 1 + random.nextInt(mostNodes);
        int arcs = random.nextInt(nodes * (random.nextBoolean() ? 4 : 40));
        long scale = random.nextInt(4) == 0 ? 1L << 33 : 1;
        int spread = random.nextBoolean() ? 2 : 50;
        int lowest = random.nextInt(3) == 0 ? 0 : -spread / 2;
        double unlimited = random.nextInt(3) * 0.15;
        Network.Builder network = Network.builder(nodes, 0);
        long[] supplies = new long[nodes];
        for (int n = 0; n < arcs; n++) {
            int from = random.nextInt(nodes);
            int to = random.nextInt(nodes);
            long lower = random.nextInt(5) == 0 ? scale * (random.nextInt(4) - 1) : 0;
            long planted = lower + scale * (random.nextInt(5) / 3);
            int cost = lowest + random.nextInt(spread);
            if (random.nextDouble() < unlimited) {
                network.unlimitedArc(from, to, lower, cost);
            } else {
                network.arc(from, to, lower, planted + scale * random.nextInt(3), cost);
            }
            supplies[from] += planted;
            supplies[to] -= planted;
        }
        long stray = random.nextInt(3) == 0 ? scale * random.nextInt(6) : 0;
        supplies[random.nextInt(nodes)] += stray;
        supplies[random.nextInt(nodes)] -= stray;
        for (int node = 0; node < nodes; node++) {
            network.supply(node, supplies[node]);
        }
        return network.build();
    }

    static Network withoutCosts(Network network) {
        Network.Builder free = Network.builder(network.nodes(), network.arcs());
        for (int node = 0; node < network.nodes(); node++) {
            free.supply(node, network.supply(node));
        }
        for (int arc = 0; arc < network.arcs(); arc++) {
            free.arc(network.from(arc), network.to(arc), network.lower(arc), Math.min(1L << 50, network.upper(arc)), 0);
        }
        return free.build();
    }
}
