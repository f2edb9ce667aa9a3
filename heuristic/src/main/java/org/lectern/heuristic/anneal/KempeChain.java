package org.lectern.heuristic.anneal;

import static org.lectern.heuristic.anneal.SearchState.NONE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lectern.numeric.SplitMix;

/**
 * Moves a lecture to another start, those that it may not overlap there to its own, and so on. Each keeps its room where
 * that is free, and otherwise takes the cheapest that is.
 */
final class KempeChain {
    private static final int LONGEST = 10;

    private final SearchState state;
    private final Geometry geometry;
    private final SplitMix random;
    private final int[] chain = new int[LONGEST];
    private final boolean[] inChain;
    private final boolean[][] taken;
    private final @Nullable RoomMatching matching;
    private int size;
    private int here;
    private int there;
    private int length;

    KempeChain(SearchState state, SplitMix random) {
        this.state = state;
        this.random = random;
        geometry = state.geometry;
        matching = state.gains != null && geometry.roomsOnlySuit ? new RoomMatching(state) : null;
        inChain = new boolean[geometry.lectures];
        taken = new boolean[2][geometry.rooms];
    }

    boolean propose(int lecture, int slot) {
        here = state.starts[lecture];
        there = slot;
        length = geometry.end(lecture, here) - here;
        boolean found = Math.abs(there - here) >= length
                && add(lecture)
                && (matching == null
                        ? grow(random.below(2) == 0) && changesAnything() && assignRooms()
                        : grow(false) && changesAnything() && matching.exchange(chain, size, here, there));
        while (size > 0) {
            inChain[chain[--size]] = false;
        }
        return found;
    }

    private boolean grow(boolean withRooms) {
        for (int n = 0; n < size; n++) {
            int start = destination(chain[n]);
            long[] conflicts = state.relations.conflicts[chain[n]];
            long[] running = state.running(start);
            for (int word = 0; word < conflicts.length; word++) {
                for (long met = conflicts[word] & running[word]; met != 0; met &= met - 1) {
                    if (!add(64 * word + Long.numberOfTrailingZeros(met))) {
                        return false;
                    }
                }
            }
            int occupant = state.occupant(state.rooms[chain[n]], start);
            if (withRooms && occupant != NONE && !add(occupant)) {
                return false;
            }
        }
        return true;
    }

    private boolean changesAnything() {
        return size != 2 || geometry.twin[chain[0]] != geometry.twin[chain[1]];
    }

    private boolean add(int lecture) {
        if (inChain[lecture]) {
            return true;
        }
        int start = state.starts[lecture];
        int next = destination(lecture);
        if (size == LONGEST
                || (start != here && start != there)
                || geometry.end(lecture, start) - start != length
                || geometry.end(lecture, next) - next != length
                || !state.mayStart(lecture, next)) {
            return false;
        }
        inChain[lecture] = true;
        chain[size++] = lecture;
        return true;
    }

    private boolean assignRooms() {
        Arrays.fill(taken[0], false);
        Arrays.fill(taken[1], false);
        for (int n = 0; n < size; n++) {
            if (isFree(chain[n], state.rooms[chain[n]]) && !take(chain[n], state.rooms[chain[n]])) {
                return false;
            }
        }
        for (int n = 0; n < size; n++) {
            if (!state.isMoving(chain[n]) && !take(chain[n], cheapestFreeRoom(chain[n]))) {
                return false;
            }
        }
        return true;
    }

    private int cheapestFreeRoom(int lecture) {
        int[][] groups = state.relations.byRoom[lecture];
        for (int member : groups.length == 0 ? new int[0] : groups[0]) {
            if (state.rooms[member] != NONE && isFree(lecture, state.rooms[member])) {
                return state.rooms[member];
            }
        }
        int[] rooms = geometry.allowedRooms[lecture];
        long[] costs = geometry.roomCosts[lecture];
        int best = NONE;
        for (int n = 0, at = random.below(rooms.length); n < rooms.length; n++) {
            int room = rooms[at];
            if ((best == NONE || costs[room] < costs[best]) && isFree(lecture, room)) {
                best = room;
            }
            at = at + 1 == rooms.length ? 0 : at + 1;
        }
        return best;
    }

    private boolean isFree(int lecture, int room) {
        int start = destination(lecture);
        for (int slot = start; slot < start + length; slot++) {
            int occupant = state.occupant(room, slot);
            if (occupant != NONE && !inChain[occupant]) {
                return false;
            }
        }
        return !taken[start == here ? 0 : 1][room];
    }

    private boolean take(int lecture, int room) {
        if (room == NONE) {
            return false;
        }
        taken[destination(lecture) == here ? 0 : 1][room] = true;
        return state.send(lecture, room, destination(lecture));
    }

    private int destination(int lecture) {
        return state.starts[lecture] == here ? there : here;
    }
}
