package org.lectern.flow.network;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(FlowAlgorithm.class)
final class FlowAlgorithmTest {
    private static final long MAX = Long.MAX_VALUE;

    private final FlowAlgorithm algorithm;

    FlowAlgorithmTest(FlowAlgorithm algorithm) {
        this.algorithm = algorithm;
    }

    /** Each arc is from, to, lower, upper and cost. An upper bound of -1 is no limit. */
    private static Network network(long[] supplies, long[]... arcs) {
        Network.Builder network = Network.builder(supplies.length, 0);
        for (int node = 0; node < supplies.length; node++) {
            network.supply(node, supplies[node]);
        }
        for (long[] arc : arcs) {
            if (arc[3] == -1) {
                network.unlimitedArc((int) arc[0], (int) arc[1], arc[2], arc[4]);
            } else {
                network.arc((int) arc[0], (int) arc[1], arc[2], arc[3], arc[4]);
            }
        }
        return network.build();
    }

    private static long[] of(long... numbers) {
        return numbers;
    }

    private FlowResult solve(Network network) {
        FlowResult result = algorithm.solve(network, () -> false);
        Certificates.check(network, result);
        return result;
    }

    private long cost(long[] supplies, long[]... arcs) {
        return assertInstanceOf(FlowResult.Optimal.class, solve(network(supplies, arcs)))
                .cost();
    }

    private void assertRefused(long[] supplies, long[]... arcs) {
        assertThrows(FlowOverflowException.class, () -> solve(network(supplies, arcs)));
    }

    @Test
    void fillsANegativeCycle() {
        assertEquals(-6, cost(of(0, 0, 0), of(0, 1, 0, 5, -4), of(1, 2, 0, 3, 1), of(2, 0, 0, 9, 1)));
    }

    @Test
    void fillsANegativeLoopAndLeavesAPositiveOne() {
        assertEquals(-14 + 3, cost(of(0), of(0, 0, 0, 7, -2), of(0, 0, 1, 7, 3)));
    }

    @Test
    void takesParallelArcsCheapestFirst() {
        assertEquals(2 + 4 + 9, cost(of(5, -5), of(0, 1, 0, 2, 9), of(0, 1, 0, 2, 1), of(0, 1, 0, 2, 2)));
    }

    @Test
    void sendsNothingOverAClosedArcBetweenTwoParts() {
        long[][] arcs = {of(0, 1, 0, 4, 1), of(1, 2, 0, 0, -5), of(2, 3, 0, 4, 2)};
        assertEquals(2 + 6, cost(of(2, -2, 3, -3), arcs));
        FlowResult result = solve(network(of(3, -2, 2, -3), arcs));
        assertEquals(
                List.of(1),
                assertInstanceOf(FlowResult.Infeasible.class, result).cut().arcs());
    }

    @Test
    void solvesNetworksWithoutArcsOrNodes() {
        assertEquals(0, cost(of()));
        assertEquals(0, cost(of(0, 0)));
        assertInstanceOf(FlowResult.Infeasible.class, solve(network(of(1, -1))));
    }

    @Test
    void keepsToLowerBounds() {
        assertEquals(3 * 10 + 1, cost(of(4, -4), of(0, 1, 3, 9, 10), of(0, 1, 0, 9, 1)));
        assertEquals(-2 * 5 + 2, cost(of(0, 0), of(0, 1, -2, 9, 5), of(0, 1, 0, 9, 1)));
        assertInstanceOf(FlowResult.Infeasible.class, solve(network(of(0, 0), of(0, 1, 1, 2, 0))));
    }

    @Test
    void findsNoFlowWhereSuppliesDoNotBalance() {
        assertInstanceOf(FlowResult.Unbalanced.class, solve(network(of(2, -1), of(0, 1, 0, 5, 1))));
        assertInstanceOf(FlowResult.Unbalanced.class, solve(network(of(1, -2), of(0, 1, 0, 5, 1))));
        // These wrap round to 0.
        assertInstanceOf(FlowResult.Unbalanced.class, solve(network(of(MAX, MAX, 2))));
    }

    @Test
    void endsOnAHeavilyDegenerateAssignment() {
        for (int spread : new int[] {1, 2}) {
            assertEquals(
                    70,
                    assertInstanceOf(FlowResult.Optimal.class, solve(assignment(70, spread)))
                            .cost());
        }
    }

    @Test
    void carriesAmountsPast31Bits() {
        long large = 5_000_000_000L;
        assertEquals(large * 3 + 7, cost(of(large + 1, -large - 1), of(0, 1, 0, large, 3), of(0, 1, 0, large, 7)));
    }

    @Test
    void addsCostsNear30Bits() {
        long dear = (1L << 30) - 1;
        long[][] chain = new long[40][];
        long[] supplies = new long[41];
        for (int n = 0; n < chain.length; n++) {
            chain[n] = of(n, n + 1, 0, 1000, dear);
        }
        supplies[0] = 1000;
        supplies[40] = -1000;
        assertEquals(dear * 40 * 1000, cost(supplies, chain));
    }

    @Test
    void solvesTotalsUpToTheLastThatFits() {
        assertEquals(MAX, cost(of(MAX / 7, -MAX / 7), of(0, 1, 0, MAX, 7)));
        assertEquals(Long.MIN_VALUE, cost(of(0), of(0, 0, 0, 1L << 33, -(1L << 30))));
        assertEquals(1_000_000_000_000_000_000L, cost(of(1, 0, 0, -1), of(0, 3, 0, 1, 1_000_000_000_000_000_000L)));
    }

    @Test
    void solvesASmallTotalOfHugeTermsThatCancel() {
        long large = 1L << 40;
        assertEquals(-large, cost(of(0, 0), of(0, 1, 0, large, large), of(1, 0, 0, large, -large - 1)));
    }

    @Test
    void refusesATotalPast63Bits() {
        assertRefused(of(1L << 33, -(1L << 33)), of(0, 1, 0, MAX, 1L << 30));
        // This one wraps round to 0.
        assertRefused(of(1L << 34, -(1L << 34)), of(0, 1, 0, MAX, 1L << 30));
        assertRefused(of(0), of(0, 0, 0, MAX, -1), of(0, 0, 0, 2, -1));
    }

    @Test
    void refusesPathsSuppliesAndAmountsThatCouldOverflow() {
        assertRefused(of(1, 0, -1), of(0, 1, 0, 1, MAX), of(1, 2, 0, 1, MAX));
        assertRefused(of(0, 0), of(0, 1, 0, 1, Long.MIN_VALUE));
        assertRefused(of(MAX, MAX, -MAX, -MAX), of(0, 2, 0, MAX, 0), of(1, 3, 0, MAX, 0));
        assertRefused(of(0, 0), of(0, 1, -MAX, MAX, 0));
        assertRefused(of(0, 0), of(0, 1, 0, MAX, -1), of(0, 1, 0, MAX, -1), of(1, 0, 0, -1, 0));
    }

    @Test
    void tellsAnUnboundedNetworkFromALargeOne() {
        assertInstanceOf(FlowResult.Unbounded.class, solve(network(of(0, 0), of(0, 1, 0, -1, -2), of(1, 0, 0, -1, 1))));
        assertInstanceOf(FlowResult.Unbounded.class, solve(network(of(0), of(0, 0, 0, -1, -1))));
        assertEquals(-MAX, cost(of(0, 0), of(0, 1, 0, MAX, -2), of(1, 0, 0, MAX, 1)));
        assertEquals(-(1L << 62), cost(of(0, 0), of(0, 1, 0, -1, -2), of(1, 0, 0, 1L << 62, 1)));
        assertEquals(0, cost(of(0, 0), of(0, 1, 0, -1, -2), of(1, 0, 0, -1, 2)));
    }

    @Test
    void copesWithHugeNegativeArcsThatCarryLittle() {
        assertEquals(-15, cost(of(5, -5), of(0, 1, 0, MAX, -1), of(0, 1, 0, MAX, -3), of(0, 1, 0, MAX, -2)));
    }

    @Test
    void callsANetworkWithNoFlowInfeasibleWhateverItsCycles() {
        assertInstanceOf(FlowResult.Infeasible.class, solve(network(of(1, -1), of(0, 0, 0, -1, -1))));
    }

    @Test
    void stopsWhenAsked() {
        AtomicInteger asked = new AtomicInteger();
        FlowResult result = algorithm.solve(assignment(200, 1000), () -> asked.incrementAndGet() > 1);
        assertInstanceOf(FlowResult.Stopped.class, result);
        assertEquals(2, asked.get());
    }

    @Test
    void provesEveryAnswerOnRandomNetworks() {
        Set<Class<?>> seen = new HashSet<>();
        for (int seed = 0; seed < 4000; seed++) {
            Network network = RandomNetworks.generate(seed, seed % 40 == 0 ? 120 : 9);
            FlowResult result = solve(network);
            seen.add(result.getClass());
            if (result instanceof FlowResult.Unbounded) {
                assertInstanceOf(FlowResult.Optimal.class, solve(RandomNetworks.withoutCosts(network)));
            }
        }
        assertTrue(seen.containsAll(
                Set.of(FlowResult.Optimal.class, FlowResult.Infeasible.class, FlowResult.Unbounded.class)));
    }

    private static Network assignment(int size, int spread) {
        Random random = new Random(1);
        Network.Builder network = Network.builder(2 * size, size * size);
        for (int from = 0; from < size; from++) {
            network.supply(from, 1).supply(size + from, -1);
            for (int to = 0; to < size; to++) {
                network.arc(from, size + to, 0, 1, 1 + random.nextInt(spread));
            }
        }
        return network.build();
    }
}
