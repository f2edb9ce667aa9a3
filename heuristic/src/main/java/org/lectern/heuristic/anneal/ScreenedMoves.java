package org.lectern.heuristic.anneal;

import org.lectern.heuristic.gain.GainTables;
import org.lectern.numeric.SplitMix;

/**
 * Draws many moves and swaps, prices each by reading the gain tables, and proposes the first that passes the Metropolis
 * rule. Nearly all draws fail, and none of those writes anything.
 */
final class ScreenedMoves {
    /** Where a lecture goes, and who comes back. */
    enum Target {
        /** Its own room at another time, for whoever is there. */
        OWN_ROOM,
        /** Another room at another time, for whoever is there. */
        OTHER_PLACE,
        /** Another room at the same time, for whoever is there. */
        OWN_SLOT,
        /** Another time, for the one lecture there that it clashes with, or else for none. */
        CLASH_FREE
    }

    private static final int NONE = SearchState.NONE;
    private static final int MOST_DRAWS = 128;

    /** What a draw takes, and a pricing beside its cliques, in eighths of a unit of work. */
    private static final int A_DRAW = 2;

    private static final int A_PRICE = 6;

    private final SearchState state;
    private final Geometry geometry;
    private final GainTables gains;
    private final Metropolis rule;
    private final SplitMix random;

    private final int[] vertex;
    private final short[][] edges;

    private int eighths;

    ScreenedMoves(SearchState state, GainTables gains, Metropolis rule, SplitMix random) {
        this.state = state;
        this.gains = gains;
        this.rule = rule;
        this.random = random;
        geometry = state.geometry;

        vertex = gains.model.graph.vertex;
        edges = gains.model.graph.edges;
    }

    /** Returns the work of the last proposal. */
    int work() {
        return 1 + eighths / 8;
    }

    /** Draws moves of the given lecture, or with none of any. */
    boolean propose(Target target, int given) {
        eighths = 0;
        int[] movable = geometry.movable;
        for (int draw = 0; draw < MOST_DRAWS; draw++) {
            eighths += A_DRAW;
            long bits = random.next();
            int lecture = given == NONE ? movable[pick(bits, movable.length)] : given;
            int from = state.starts[lecture];
            if (from == NONE) {
                continue;
            }
            int[] starts = geometry.allowedStarts[lecture];
            int to = target == Target.OWN_SLOT ? from : starts[pick(bits >>> 21, starts.length)];
            int clashes = to == from ? 0 : gains.clashes[to][vertex[lecture]] - gains.ownClashes(lecture, from);
            if (clashes <= 1 + edges[vertex[lecture]][vertex[lecture]]
                    && tryTarget(target, lecture, from, to, clashes, bits >>> 42)) {
                return true;
            }
        }
        return false;
    }

    /** Scales the lowest 21 of some random bits. */
    private static int pick(long bits, int bound) {
        return (int) (((bits & 0x1FFFFF) * bound) >>> 21);
    }

    private boolean tryTarget(Target target, int lecture, int from, int to, int clashes, long bits) {
        int home = state.rooms[lecture];
        int[] rooms = geometry.allowedRooms[lecture];
        int room = target == Target.OWN_ROOM ? home : rooms[pick(bits, rooms.length)];
        if (target != Target.CLASH_FREE) {
            int other = state.occupant(room, to);
            return other != lecture && tryMove(lecture, room, to, other, home, clashes);
        }
        int met = gains.clashes[to][vertex[lecture]];
        if (to == from || met > edges[vertex[lecture]][vertex[lecture]]) {
            return false;
        }
        int other = met == 0 ? NONE : clashingIn(lecture, to);
        int own = state.occupant(home, to);
        if (other == NONE) {
            room = own == NONE ? home : room;
            return state.occupant(room, to) == NONE && tryMove(lecture, room, to, NONE, NONE, clashes);
        }
        int theirs = state.rooms[other];
        return tryMove(
                lecture,
                own == NONE ? home : theirs,
                to,
                other,
                state.occupant(theirs, from) == NONE ? theirs : home,
                clashes);
    }

    private int clashingIn(int lecture, int slot) {
        short[] own = edges[vertex[lecture]];
        eighths += geometry.rooms / 4;
        for (int room = 0; room < geometry.rooms; room++) {
            int other = state.occupant(room, slot);
            if (other != NONE && own[vertex[other]] != 0) {
                return other;
            }
        }
        return NONE;
    }

    /** The other lecture, if there is one, comes to the first one's slot and a room there. */
    private boolean tryMove(int lecture, int room, int to, int other, int otherRoom, int ownClashes) {
        int from = state.starts[lecture];
        int clashes = ownClashes;
        if (other != NONE) {
            if (geometry.twin[lecture] == geometry.twin[other]
                    || !state.table.canStart(state.candidacies[other], from)) {
                return false;
            }
            clashes += to == from
                    ? 0
                    : gains.clashes[from][vertex[other]]
                            - gains.ownClashes(other, to)
                            - 2 * edges[vertex[lecture]][vertex[other]];
        }
        if (clashes > 0 && !rule.mayBreak(clashes)) {
            return false;
        }
        double most = rule.drawMostRise(clashes);
        if (most < Double.POSITIVE_INFINITY && !isCheap(lecture, room, to, other, otherRoom, most)) {
            return false;
        }
        state.clear();
        return state.send(lecture, room, to) && (other == NONE || state.send(other, otherRoom, from));
    }

    /** Returns whether the move may add no more than this to the cost. */
    private boolean isCheap(int lecture, int room, int to, int other, int otherRoom, double most) {
        int from = state.starts[lecture];
        double left = most + state.relations.unpriced[lecture] - ofPlace(lecture, room, to);
        eighths += A_PRICE;
        if (other != NONE) {
            left += state.relations.unpriced[other] - ofPlace(other, otherRoom, from);
            left += gains.valuesShared(
                    lecture, other, from * geometry.rooms + state.rooms[lecture], to * geometry.rooms + room);
        }
        OverlapCosts overlaps = state.overlapCosts;
        if (to != from && overlaps != null) {
            left -= overlaps.ofMove(lecture, from, to)
                    + (other == NONE ? 0 : overlaps.ofReturn(lecture, from, other, to));
        }
        if (to == from) {
            return left >= 0;
        }
        int[][] rows = gains.model.patterns.rows;
        boolean share = other != NONE && edges[vertex[lecture]][vertex[other]] != 0;
        eighths += (rows[lecture].length + (other == NONE ? 0 : rows[other].length)) / 2;
        if (share) {
            return gains.patternsOfSwap(lecture, from, to) + gains.patternsOfSwap(other, to, from) <= left;
        }
        return gains.patternsOfMove(lecture, from, to) + (other == NONE ? 0 : gains.patternsOfMove(other, to, from))
                <= left;
    }

    /** Returns what another place adds to a lecture's own cost and to its families' values. */
    private long ofPlace(int lecture, int room, int slot) {
        int candidacy = state.candidacies[lecture];
        int home = state.rooms[lecture];
        int start = state.starts[lecture];
        return state.table.cost(candidacy, room, slot)
                - state.table.cost(candidacy, home, start)
                + gains.valuesOfMove(lecture, start * geometry.rooms + home, slot * geometry.rooms + room);
    }
}
