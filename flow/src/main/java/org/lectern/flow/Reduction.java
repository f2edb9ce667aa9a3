package org.lectern.flow;

import org.lectern.flow.network.Decomposition.Route;
import org.lectern.flow.network.FlowResult;
import org.lectern.flow.network.MinimumCut;
import org.lectern.flow.network.Network;
import org.lectern.model.Placement;

/**
 * A network in which every path from a lecture to the sink is a placement, and every whole flow a schedule of the same
 * cost. Its first nodes are the lectures, and the next is the sink. It may hold arcs back until they are shown to matter.
 */
interface Reduction {
    /** Returns the number of nodes. */
    int nodes();

    /** Returns about how many arcs {@link #addArcs} will add. */
    int expectedArcs();

    void addArcs(Network.Builder network);

    /** Reads a path of the network that was made last. */
    Placement placement(Network network, Route path);

    /** Takes in arcs that were held back and would lower the cost. Returns whether there were any. */
    default boolean admitCheaper(FlowResult.Optimal optimum) {
        return false;
    }

    /** Takes in arcs that were held back and leave the cut. Returns whether there were any. */
    default boolean admitAcross(MinimumCut cut) {
        return false;
    }
}
