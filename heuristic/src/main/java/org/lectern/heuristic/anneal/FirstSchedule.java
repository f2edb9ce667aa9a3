package org.lectern.heuristic.anneal;

import java.util.Comparator;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Builds a schedule to start from: the lectures with least choice first, each in the best of some places. */
final class FirstSchedule {
    private static final int TRIES = 48;

    /** A plenary lecture goes first and hardly moves once the rooms are full, so its place is chosen with care. */
    private static final int PLENARY_TRIES = 20_000;

    private FirstSchedule() {}

    /** Places the lectures that are left out. Where none of the places tried has room, a lecture stays out. */
    static void complete(MarkovChain chain, BooleanSupplier shouldStop) {
        Geometry geometry = chain.state.geometry;
        int[] order = IntStream.range(0, geometry.lectures)
                .filter(lecture -> geometry.canPlace(lecture) && chain.state.rooms[lecture] == SearchState.NONE)
                .boxed()
                .sorted(Comparator.comparingDouble(lecture -> choice(geometry, lecture)))
                .mapToInt(Integer::intValue)
                .toArray();
        for (int n = 0;
                n < order.length && ((n % 32 != 0 && !geometry.plenary[order[n]]) || !shouldStop.getAsBoolean());
                n++) {
            place(chain, order[n]);
        }
        chain.remember();
    }

    private static double choice(Geometry geometry, int lecture) {
        return geometry.plenary[lecture]
                ? -1.0 / geometry.allowedStarts[lecture].length
                : (double) geometry.allowedStarts[lecture].length
                        * geometry.allowedRooms[lecture].length
                        / geometry.seminar.length(lecture);
    }

    private static void place(MarkovChain chain, int lecture) {
        long leastBroken = Long.MAX_VALUE;
        long leastCost = Long.MAX_VALUE;
        long bestSeed = 0;
        for (int tries = 0; tries < (chain.state.geometry.plenary[lecture] ? PLENARY_TRIES : TRIES); tries++) {
            long seed = chain.random.next();
            if (propose(chain, lecture, seed)) {
                long broken = chain.state.brokenChange() + chain.state.newClashes();
                long cost = chain.state.costChange();
                chain.state.reject();
                if (broken < leastBroken || (broken == leastBroken && cost < leastCost)) {
                    leastBroken = broken;
                    leastCost = cost;
                    bestSeed = seed;
                }
            }
        }
        if (leastBroken <= 0 && propose(chain, lecture, bestSeed)) {
            chain.state.accept();
        }
    }

    /** A seed stands for a move, so that the best one can be made again. */
    private static boolean propose(MarkovChain chain, int lecture, long seed) {
        chain.random.restart(seed);
        boolean found = chain.neighbourhoods.proposeInsert(lecture, 0);
        if (found) {
            chain.state.evaluate();
        }
        return found;
    }
}
