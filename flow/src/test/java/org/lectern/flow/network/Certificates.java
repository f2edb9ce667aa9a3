package org.lectern.flow.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** Checks the evidence in a result, in arithmetic that cannot overflow. */
final class Certificates {
    private Certificates() {}

    static void check(Network network, FlowResult result) {
        if (result instanceof FlowResult.Optimal optimal) {
            checkOptimal(network, optimal);
        } else if (result instanceof FlowResult.Infeasible infeasible) {
            checkCut(network, infeasible.cut());
        } else if (result instanceof FlowResult.Unbounded unbounded) {
            checkCycle(network, unbounded.cycle());
        } else if (result instanceof FlowResult.Unbalanced unbalanced) {
            BigInteger sum = Arrays.stream(supplies(network)).reduce(BigInteger.ZERO, BigInteger::add);
            assertEquals(sum, unbalanced.surplus());
            assertNotEquals(BigInteger.ZERO, sum);
        } else {
            fail("Nobody asked it to stop.");
        }
    }

    private static void checkOptimal(Network network, FlowResult.Optimal result) {
        BigInteger[] left = supplies(network);
        BigInteger total = BigInteger.ZERO;
        for (int arc = 0; arc < network.arcs(); arc++) {
            long amount = result.flow().on(arc);
            int from = network.from(arc);
            int to = network.to(arc);
            assertTrue(network.lower(arc) <= amount && amount <= network.upper(arc), "within bounds");
            left[from] = left[from].subtract(big(amount));
            left[to] = left[to].add(big(amount));
            total = total.add(big(amount).multiply(big(network.cost(arc))));
            int reduced = big(network.cost(arc))
                    .add(big(result.potential(from)))
                    .subtract(big(result.potential(to)))
                    .signum();
            assertTrue(reduced <= 0 || amount == network.lower(arc), "a dear arc is at its lower bound");
            assertTrue(
                    reduced >= 0 || (amount == network.upper(arc) && !network.isUnlimited(arc)), "a cheap arc is full");
        }
        assertTrue(Arrays.stream(left).allMatch(BigInteger.ZERO::equals), "every supply is met");
        assertEquals(total, big(result.cost()));
    }

    private static void checkCut(Network network, MinimumCut cut) {
        BigInteger trapped = BigInteger.ZERO;
        for (int node : cut.nodes()) {
            trapped = trapped.add(big(network.supply(node)));
        }
        for (int arc : cut.arcs()) {
            assertFalse(network.isUnlimited(arc));
            trapped = trapped.subtract(big(network.upper(arc)));
        }
        for (int arc = 0; arc < network.arcs(); arc++) {
            if (!cut.contains(network.from(arc)) && cut.contains(network.to(arc))) {
                trapped = trapped.add(big(network.lower(arc)));
            }
        }
        assertTrue(trapped.signum() > 0, "more is inside the cut than can leave it");
    }

    private static void checkCycle(Network network, List<Integer> cycle) {
        BigInteger cost = BigInteger.ZERO;
        for (int n = 0; n < cycle.size(); n++) {
            assertTrue(network.isUnlimited(cycle.get(n)));
            assertEquals(network.to(cycle.get(n)), network.from(cycle.get((n + 1) % cycle.size())));
            cost = cost.add(big(network.cost(cycle.get(n))));
        }
        assertTrue(cost.signum() < 0, "the cycle is negative");
    }

    private static BigInteger[] supplies(Network network) {
        BigInteger[] supplies = new BigInteger[network.nodes()];
        Arrays.setAll(supplies, node -> big(network.supply(node)));
        return supplies;
    }

    private static BigInteger big(long number) {
        return BigInteger.valueOf(number);
    }
}
