package org.lectern.flow.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The nodes that some sources reach in the residual network of a flow. Every arc out of them is full and every arc into
 * them is at its lower bound, so where the flow is a maximum one, this is the smallest side of a minimum cut.
 */
public final class MinimumCut {
    private final Network network;
    private final BitSet inside;

    private MinimumCut(Network network, BitSet inside) {
        this.network = network;
        this.inside = inside;
    }

    /** Returns, for each of these sources alone, the cut around all that it can still send more to. */
    public static List<MinimumCut> aroundEach(Flow flow, List<Integer> sources) {
        Incidence incidence = new Incidence(flow.network);
        List<MinimumCut> cuts = new ArrayList<>();
        for (int source : sources) {
            BitSet start = new BitSet();
            start.set(source);
            cuts.add(spread(flow, incidence, start));
        }
        return cuts;
    }

    static MinimumCut aroundLeftovers(Flow flow) {
        Sums outflows = flow.outflows();
        BitSet leftovers = new BitSet();
        for (int node = 0; node < flow.network.nodes(); node++) {
            outflows.subtract(node, flow.network.supply[node]);
            leftovers.set(node, outflows.clamped(node) < 0);
        }
        return spread(flow, new Incidence(flow.network), leftovers);
    }

    private static MinimumCut spread(Flow flow, Incidence incidence, BitSet inside) {
        Network network = flow.network;
        int[] queue = new int[network.nodes()];
        int count = 0;
        for (int node = inside.nextSetBit(0); node >= 0; node = inside.nextSetBit(node + 1)) {
            queue[count++] = node;
        }
        for (int done = 0; done < count; done++) {
            for (int n = incidence.first[queue[done]]; n < incidence.first[queue[done] + 1]; n++) {
                int step = incidence.steps[n];
                int arc = Incidence.arc(step);
                long limit = Incidence.isForward(step) ? network.upper[arc] : network.lower[arc];
                if (flow.amounts[arc] != limit && !inside.get(incidence.end(step))) {
                    inside.set(incidence.end(step));
                    queue[count++] = incidence.end(step);
                }
            }
        }
        return new MinimumCut(network, inside);
    }

    /** Returns whether a node is on the sources' side. */
    public boolean contains(int node) {
        return inside.get(node);
    }

    /** Returns the nodes on the sources' side, in order. */
    public List<Integer> nodes() {
        List<Integer> nodes = new ArrayList<>();
        for (int node = inside.nextSetBit(0); node >= 0; node = inside.nextSetBit(node + 1)) {
            nodes.add(node);
        }
        return nodes;
    }

    /** Returns the arcs that leave the sources' side, in order. They are all full. */
    public List<Integer> arcs() {
        List<Integer> arcs = new ArrayList<>();
        for (int arc = 0; arc < network.arcs(); arc++) {
            if (inside.get(network.from[arc]) && !inside.get(network.to[arc])) {
                arcs.add(arc);
            }
        }
        return arcs;
    }
}
