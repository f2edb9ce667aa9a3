package org.lectern.flow.network;

import java.math.BigInteger;
import java.util.List;

/** The answer to a minimum-cost flow problem, with the evidence for it. */
public sealed interface FlowResult {
    /** A flow of least cost, and the potentials that prove it. */
    final class Optimal implements FlowResult {
        private final Flow flow;
        private final long cost;
        private final long[] potentials;

        Optimal(Flow flow, long cost, long[] potentials) {
            this.flow = flow;
            this.cost = cost;
            this.potentials = potentials;
        }

        /** Returns the flow, which meets every bound and supply. */
        public Flow flow() {
            return flow;
        }

        /** Returns the flow's total cost. */
        public long cost() {
            return cost;
        }

        /**
         * Returns a node's potential. An arc's reduced cost is its cost, plus its tail's potential, less its head's. It
         * is positive only where the flow is at the lower bound, and negative only where it is at the upper bound.
         */
        public long potential(int node) {
            return potentials[node];
        }
    }

    /**
     * The arcs cannot carry the supplies to the demands.
     *
     * @param flow a flow within the bounds that leaves as little supply over as any can, though perhaps at other nodes
     * @param cut nodes that hold more supply than their arcs can carry away
     */
    record Infeasible(Flow flow, MinimumCut cut) implements FlowResult {}

    /**
     * There is no flow, because the supplies and demands differ.
     *
     * @param surplus the sum of all supplies, which is not 0
     */
    record Unbalanced(BigInteger surplus) implements FlowResult {}

    /**
     * There are flows, and none is cheapest.
     *
     * @param cycle arcs without a limit that form a cycle of negative cost, in order
     */
    record Unbounded(List<Integer> cycle) implements FlowResult {}

    /** The caller asked to stop before the answer was known. */
    record Stopped() implements FlowResult {}
}
