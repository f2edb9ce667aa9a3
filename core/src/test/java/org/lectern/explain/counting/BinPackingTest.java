package org.lectern.explain.counting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class BinPackingTest {
    @Test
    void packingAgreesWithTryingEveryStretchForEveryLength() {
        Random random = new Random(1);
        for (int round = 0; round < 2000; round++) {
            int[] lengths = random.ints(2 + random.nextInt(5), 2, 7).toArray();
            int[] stretches = random.ints(1 + random.nextInt(4), 3, 11).toArray();
            int leftOut = leftOut(lengths, 0, stretches.clone());
            int bound = BinPacking.leastOut(lengths, stretches);
            assertTrue(
                    bound <= leftOut && (bound > 0) == (leftOut > 0),
                    Arrays.toString(lengths) + " in " + Arrays.toString(stretches));
        }
    }

    @Test
    void theWaysToFillABlockBoundAListThatHasTimeEnough() {
        int[] lengths = new int[213];
        Arrays.setAll(lengths, n -> n < 83 ? 20 : n < 150 ? 14 : 11);
        int[] stretches = new int[84];
        Arrays.setAll(stretches, n -> n % 2 == 0 ? 44 : 38);

        assertTrue(Arrays.stream(lengths).sum() < Arrays.stream(stretches).sum());
        assertEquals(213 - 207, BinPacking.leastOut(lengths, stretches));
    }

    private static int leftOut(int[] lengths, int next, int[] room) {
        if (next == lengths.length) {
            return 0;
        }
        int least = 1 + leftOut(lengths, next + 1, room);
        for (int stretch = 0; stretch < room.length; stretch++) {
            room[stretch] -= lengths[next];
            least = room[stretch] < 0 ? least : Math.min(least, leftOut(lengths, next + 1, room));
            room[stretch] += lengths[next];
        }
        return least;
    }
}
