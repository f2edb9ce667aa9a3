package org.lectern.flow.network;

import java.math.BigInteger;

/** An amount on each arc of a network. */
public final class Flow {
    final Network network;
    final long[] amounts;

    Flow(Network network, long[] amounts) {
        this.network = network;
        this.amounts = amounts;
    }

    /** Returns the flow with these amounts, one for each arc. */
    public static Flow of(Network network, long[] amounts) {
        if (amounts.length != network.arcs()) {
            throw new IllegalArgumentException(
                    "The network has " + network.arcs() + " arcs, but there are " + amounts.length + " amounts.");
        }
        return new Flow(network, amounts.clone());
    }

    /** Returns the network. */
    public Network network() {
        return network;
    }

    /** Returns the amount on an arc. */
    public long on(int arc) {
        return amounts[arc];
    }

    long cost(long[] costs) {
        Sums total = new Sums(1);
        BigInteger large = BigInteger.ZERO;
        for (int arc = 0; arc < amounts.length; arc++) {
            if (amounts[arc] != 0) {
                long product = amounts[arc] * costs[arc];
                if (Math.multiplyHigh(amounts[arc], costs[arc]) == product >> 63) {
                    total.add(0, product);
                } else {
                    large = large.add(BigInteger.valueOf(amounts[arc]).multiply(BigInteger.valueOf(costs[arc])));
                }
            }
        }
        BigInteger exact = large.add(total.exact(0));
        if (exact.bitLength() >= Long.SIZE) {
            throw new FlowOverflowException(
                    "the least total cost, " + exact + ", would overflow 64 bits. Use smaller costs or amounts.");
        }
        return exact.longValue();
    }

    /** Returns what each node sends out, less what it takes in. */
    Sums outflows() {
        Sums outflows = new Sums(network.nodes());
        for (int arc = 0; arc < amounts.length; arc++) {
            if (amounts[arc] != 0) {
                outflows.add(network.from[arc], amounts[arc]);
                outflows.subtract(network.to[arc], amounts[arc]);
            }
        }
        return outflows;
    }
}
