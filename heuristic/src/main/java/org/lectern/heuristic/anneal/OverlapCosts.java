package org.lectern.heuristic.anneal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * What each lecture would pay in each slot for wishes to be apart, given where the others are: the gain table of tabu
 * search for graph colouring. With attendees' favourites a lecture is in scores of groups. Here a swap is judged in a few
 * steps, and only the few moves that are made pay for the groups.
 */
final class OverlapCosts {
    /** Lectures that should not overlap, at a price for each one too many. It never changes. */
    static final class Wishes {
        /** Below this many wishes a lecture, the evaluator is quick enough; above this many lectures, the matrix too large. */
        private static final long LEAST_EACH = 4;

        private static final int MOST_LECTURES = 3000;

        private final List<int[]> members = new ArrayList<>();
        private final List<Long> penalties = new ArrayList<>();
        private int[][] byLecture = {};
        private int[][] shared = {};

        void add(int[] lectures, long penalty) {
            members.add(lectures);
            penalties.add(penalty);
        }

        /** Ends the list, and returns whether a table is worth keeping. */
        boolean index(int lectures) {
            if (lectures > MOST_LECTURES
                    || penalties.stream().mapToDouble(Long::doubleValue).sum() > Integer.MAX_VALUE / 4.0
                    || members.stream().mapToLong(wish -> wish.length).sum() < LEAST_EACH * lectures) {
                return false;
            }
            List<List<Integer>> lists = Stream.<List<Integer>>generate(ArrayList::new)
                    .limit(lectures)
                    .toList();
            shared = new int[lectures][lectures];
            for (int wish = 0; wish < members.size(); wish++) {
                for (int lecture : members.get(wish)) {
                    lists.get(lecture).add(wish);
                    for (int other : members.get(wish)) {
                        shared[lecture][other] +=
                                other == lecture ? 0 : penalties.get(wish).intValue();
                    }
                }
            }
            byLecture = lists.stream()
                    .map(list -> list.stream().mapToInt(Integer::intValue).toArray())
                    .toArray(int[][]::new);
            return true;
        }
    }

    private final int[][] members;
    private final int[] penalties;
    private final int[][] byLecture;
    private final int[][] shared;
    private final int[][] costs;

    /** For each slot and wish: its lectures there, and their numbers XORed, which names the one where there is one. */
    private final int[][] present;

    OverlapCosts(Wishes wishes, Geometry geometry) {
        members = wishes.members.toArray(new int[0][]);
        penalties = wishes.penalties.stream().mapToInt(Long::intValue).toArray();
        byLecture = wishes.byLecture;
        shared = wishes.shared;
        costs = new int[geometry.slots][geometry.lectures];
        present = new int[geometry.slots][2 * members.length];
    }

    /** Returns what moving a lecture of one slot would change. */
    int ofMove(int lecture, int from, int to) {
        return costs[to][lecture] - costs[from][lecture];
    }

    /** Returns the least that the other lecture's way back adds to that. A wish that has both does not change at all. */
    int ofReturn(int lecture, int from, int other, int to) {
        return ofMove(other, to, from) - 2 * shared[lecture][other];
    }

    /** Returns the price of the wishes that have both lectures. */
    int shared(int lecture, int other) {
        return shared[lecture][other];
    }

    /** Takes the lecture for the only one of each of its wishes in the slot, which is one pass over a row, and corrects that. */
    void mark(int lecture, int slot, boolean arrives) {
        int[] there = costs[slot];
        int[] row = shared[lecture];
        int sign = arrives ? 1 : -1;
        for (int other = 0; other < there.length; other++) {
            there[other] += sign * row[other];
        }
        int[] counts = present[slot];
        for (int wish : byLecture[lecture]) {
            int others = arrives ? counts[2 * wish]++ : --counts[2 * wish];
            int sole = arrives ? counts[2 * wish + 1] : counts[2 * wish + 1] ^ lecture;
            counts[2 * wish + 1] ^= lecture;
            if (others > 0) {
                int change = sign * penalties[wish];
                for (int member : members[wish]) {
                    there[member] -= change;
                }
                there[lecture] += change;
                if (others == 1) {
                    there[sole] += change;
                }
            }
        }
    }
}
