package org.lectern.exact.tree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lectern.exact.cuts.CuttingPlanes;
import org.lectern.exact.sat.UnsatGuidedSearch;
import org.lectern.exact.simplex.LinearProgram;
import org.lectern.relaxation.Packing;
import org.lectern.relaxation.PackingBuilder;

/** Random packings have far wider gaps than tiny seminars, so their trees go through every rule of pruning. */
class PackingSearchTest {
    private static final long STEP = 1 << 20;
    private static final long NOTHING = 1000 * STEP;

    @ParameterizedTest
    @CsvSource({"0, 1, 1", "8, 1, 1000", "8, 3, 5"})
    void findsWhatTryingAllPicksFindsAndNeverBoundsAboveIt(int probes, int threads, int nodesAtATime) {
        long nodes = 0;
        int infeasible = 0;
        for (int seed = 0; seed < 150; seed++) {
            Packing packing = randomPacking(new Random(seed));
            long optimum = Math.min(NOTHING, least(packing, new int[packing.lectures()], 0));
            Best best = new Best(packing);
            // Guesses at the prices, however wild, must change nothing but the time.
            long[] guesses = new Random(seed)
                    .longs(packing.rows(), 0, 1 + (seed % 3) * 10L * STEP)
                    .toArray();
            BranchAndBound tree = new BranchAndBound(
                    new LinearProgram(packing, STEP, guesses), null, Long.MIN_VALUE, best, new PseudoCosts(), probes);
            while (!tree.isDone()) {
                tree.search(1_000_000, nodesAtATime, threads);
                assertTrue(Math.min(tree.bound(), best.cost.get()) <= optimum, "seed " + seed);
            }
            assertEquals(optimum, best.cost.get(), "seed " + seed);
            nodes += tree.nodes();
            infeasible += optimum == NOTHING ? 1 : 0;
        }
        assertTrue(nodes > 400 && infeasible > 5 && infeasible < 120, nodes + " nodes, " + infeasible + " infeasible");
    }

    @Test
    void cliqueCutsKeepEveryValidPick() {
        int cut = 0;
        for (int seed = 0; seed < 100; seed++) {
            Packing packing = randomPacking(new Random(seed));
            CuttingPlanes.CutProgram tighter = CuttingPlanes.tighten(
                    new LinearProgram(packing, STEP, new long[packing.rows()]), 1_000_000, () -> false);
            Packing withCuts = tighter.program().packing;
            int[] picks = new int[packing.lectures()];
            for (int number = 0; number < 5 * 5 * 5 * 5 * 5 * 5; number++) {
                for (int lecture = 0, rest = number; lecture < picks.length; lecture++, rest /= 5) {
                    picks[lecture] = packing.firstOption[lecture] + rest % 5;
                }
                assertEquals(packing.costOf(picks), withCuts.costOf(picks));
            }
            Best best = new Best(packing);
            new BranchAndBound(tighter.program(), tighter.basis(), Long.MIN_VALUE, best, new PseudoCosts(), 4)
                    .advance(1_000_000_000, 1);
            assertEquals(Math.min(NOTHING, least(packing, picks, 0)), best.cost.get(), "seed " + seed);
            cut += withCuts.rows() > packing.rows() ? 1 : 0;
        }
        assertTrue(cut > 50, cut + " were cut");
    }

    @Test
    void theUnsatGuidedSearchFindsWhatTryingAllPicksFinds() {
        for (int seed = 0; seed < 150; seed++) {
            Packing packing = randomPacking(new Random(seed));
            long optimum = Math.min(NOTHING, least(packing, new int[packing.lectures()], 0));
            Best best = new Best(packing);
            UnsatGuidedSearch search = new UnsatGuidedSearch(packing, best);
            while (!search.isDone()) {
                search.advance(1000, 1);
                assertTrue(Math.min(search.bound(), best.cost.get()) <= optimum, "seed " + seed);
            }
            assertEquals(optimum, best.cost.get(), "seed " + seed);
        }
    }

    private static Packing randomPacking(Random random) {
        int rows = 16 + random.nextInt(6);
        int[] capacity =
                random.ints(rows, 0, 6).map(drawn -> drawn == 0 ? 2 : 1).toArray();
        long[] penalty = random.longs(rows, 0, 60)
                .map(drawn -> drawn < 12 ? drawn * STEP : Packing.HARD)
                .toArray();
        PackingBuilder builder = new PackingBuilder(capacity, penalty);
        for (int lecture = 0; lecture < 6; lecture++) {
            for (int option = 0; option < 5; option++) {
                random.ints(0, rows).distinct().limit(3).forEach(builder.uses()::add);
                builder.endOption(option, (random.nextInt(20) - 5) * STEP);
            }
            builder.endLecture();
        }
        return builder.build();
    }

    private static long least(Packing packing, int[] picks, int lecture) {
        if (lecture == picks.length) {
            return packing.costOf(picks);
        }
        long least = Packing.INVALID;
        for (int option = packing.firstOption[lecture]; option < packing.firstOption[lecture + 1]; option++) {
            picks[lecture] = option;
            least = Math.min(least, least(packing, picks, lecture + 1));
        }
        return least;
    }

    private static final class Best implements SearchGoal {
        final AtomicLong cost = new AtomicLong(NOTHING);
        private final Packing packing;

        Best(Packing packing) {
            this.packing = packing;
        }

        @Override
        public long cutoff() {
            return cost.get() - STEP;
        }

        @Override
        public void found(int[] picks, long claimed) {
            assertEquals(packing.costOf(picks), claimed);
            cost.accumulateAndGet(claimed, Math::min);
        }

        @Override
        public boolean shouldStop() {
            return false;
        }
    }
}
