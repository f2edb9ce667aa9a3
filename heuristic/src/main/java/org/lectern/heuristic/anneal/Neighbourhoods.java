package org.lectern.heuristic.anneal;

import static org.lectern.heuristic.anneal.SearchState.NONE;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lectern.heuristic.anneal.CellMoves.RunSort;
import org.lectern.numeric.SplitMix;

/** Draws moves: a lecture, a target that is likely to pay, and a way to make room there. */
final class Neighbourhoods {
    /** A sort of move. */
    enum Operator {
        OTHER_TIME,
        SCREENED_SWAP,
        PRICED_IN_OWN_ROOM,
        PRICED_IN_OTHER_PLACE,
        PRICED_IN_OWN_SLOT,
        PRICED_CLASH_FREE,
        SLOT_PAIR,
        OTHER_ROOM,
        OTHER_PLACE,
        NEAR_RELATED,
        WITHIN_BLOCK,
        CLOSE_GAPS,
        KEMPE_CHAIN,
        KEMPE_CHAIN_NEAR_RELATED,
        RANDOM_RUN,
        RELATED_RUN,
        WHOLE_CELL,
        ROW_OF_CELLS,
        WHOLE_BLOCK,
        ROOM_OF_GROUP,
        OTHER_LECTURER,
        EARLIER_PLACE,
        INSERT,
        EJECT
    }

    /** A room that costs a lecture this many temperatures more than its own is seldom worth trying. */
    private static final int ROOM_TOLERANCE = 20;

    private static final int MOST_SCREENED = 256;

    /** A rise of more temperatures than this is too seldom accepted to draw for. */
    private static final int STEEPEST_SCREENED = 9;

    private final SearchState state;
    private final Metropolis rule;
    private final @Nullable ScreenedMoves screened;
    private final @Nullable SlotPairs slotPairs;
    private final Geometry geometry;
    private final Focus focus;
    private final SplitMix random;
    private final CellMoves cells;
    private final KempeChain kempe;
    /** The lecture that half the moves of a repair start from, or none. */
    private int clashing;

    private int room;
    private int slot;

    /** The work that drawing the last move took. */
    int work;

    Neighbourhoods(SearchState state, Focus focus, Metropolis rule, SplitMix random) {
        this.rule = rule;
        screened = state.gains == null ? null : new ScreenedMoves(state, state.gains, rule, random);
        slotPairs = state.gains == null ? null : new SlotPairs(state, state.gains, rule, random);
        this.focus = focus;
        this.state = state;
        this.random = random;
        geometry = state.geometry;
        cells = new CellMoves(state, random);
        kempe = new KempeChain(state, random);
    }

    /** Returns whether an operator can ever give a move that no other gives sooner. */
    boolean applies(Operator operator) {
        Relations relations = state.relations;
        boolean matched = screened != null && geometry.roomsOnlySuit;
        boolean runs = !matched
                && IntStream.range(0, geometry.slots).anyMatch(one -> geometry.domains.seminar.longestFrom(one) > 1);
        boolean byRoom = Arrays.stream(relations.byRoom).anyMatch(groups -> groups.length > 0);
        boolean related = byRoom || Arrays.stream(relations.byTime).anyMatch(groups -> groups.length > 0);
        return switch (operator) {
            case OTHER_TIME, OTHER_PLACE, OTHER_ROOM -> !relations.allInTables && !matched;
            case SCREENED_SWAP -> screened == null && state.overlapCosts != null;
            case PRICED_IN_OWN_ROOM, PRICED_IN_OWN_SLOT, PRICED_IN_OTHER_PLACE, PRICED_CLASH_FREE ->
                screened != null && !matched;
            case SLOT_PAIR -> matched;
            case NEAR_RELATED, KEMPE_CHAIN_NEAR_RELATED -> related;
            case WITHIN_BLOCK, CLOSE_GAPS, RANDOM_RUN, WHOLE_CELL -> runs;
            case RELATED_RUN -> runs && related;
            case ROW_OF_CELLS -> !matched;
            case ROOM_OF_GROUP -> byRoom;
            case OTHER_LECTURER -> Arrays.stream(geometry.candidates).anyMatch(people -> people.length > 1);
            case EARLIER_PLACE -> !state.terms.previous().placements().isEmpty();
            case KEMPE_CHAIN, WHOLE_BLOCK, INSERT, EJECT -> true;
        };
    }

    /** Puts a move into the state, and returns whether there is one. */
    boolean propose(Operator operator) {
        state.clear();
        rule.drawThreshold();
        work = 1;
        clashing =
                rule.temperature == Double.POSITIVE_INFINITY && random.below(2) == 0 ? focus.anyClashing(random) : NONE;
        return draw(operator, clashing == NONE ? focus.draw(random) : clashing) && state.size() > 0;
    }

    /** Proposes a place for a lecture that is left out, at the expense of this many others. */
    boolean proposeInsert(int lecture, int ejected) {
        state.clear();
        if (random.below(2) == 0 || !nearRelated(lecture, true)) {
            anywhere(lecture);
        }
        return cells.insert(lecture, room, slot, ejected);
    }

    private boolean draw(Operator operator, int lecture) {
        int home = state.rooms[lecture];
        int start = state.starts[lecture];
        if (home == NONE || operator == Operator.INSERT) {
            return state.unplacedCount() > 0
                    && proposeInsert(state.unplaced(random.below(state.unplacedCount())), random.below(5) / 2);
        }
        return switch (operator) {
            case OTHER_TIME -> relocate(lecture, home, anyStart(lecture));
            case SCREENED_SWAP -> screenedSwap(lecture);
            case PRICED_IN_OWN_ROOM -> priced(ScreenedMoves.Target.OWN_ROOM);
            case PRICED_IN_OTHER_PLACE -> priced(ScreenedMoves.Target.OTHER_PLACE);
            case PRICED_IN_OWN_SLOT -> priced(ScreenedMoves.Target.OWN_SLOT);
            case PRICED_CLASH_FREE -> priced(ScreenedMoves.Target.CLASH_FREE);
            case SLOT_PAIR -> slotPair();
            case OTHER_ROOM -> relocate(lecture, relatedRoom(lecture), start);
            case OTHER_PLACE -> relocate(lecture, relatedRoom(lecture), anyStart(lecture));
            case NEAR_RELATED -> nearRelated(lecture, false) && relocate(lecture, room, slot);
            case WITHIN_BLOCK -> relocate(lecture, home, withinBlock(start));
            case CLOSE_GAPS -> cells.closeGaps(lecture);
            case KEMPE_CHAIN -> kempeChain(lecture, anyStart(lecture));
            case KEMPE_CHAIN_NEAR_RELATED -> nearRelated(lecture, false) && kempeChain(lecture, slot);
            case RANDOM_RUN -> target(lecture) && cells.splice(lecture, room, slot, RunSort.RANDOM);
            case RELATED_RUN -> target(lecture) && cells.splice(lecture, room, slot, RunSort.RELATED);
            case WHOLE_CELL -> target(lecture) && cells.splice(lecture, room, slot, RunSort.WHOLE);
            case ROW_OF_CELLS -> target(lecture) && cells.exchangeRows(home, start, room, slot, 2 + random.below(3));
            case WHOLE_BLOCK -> cells.exchangeBlocks(start, anyStart(lecture));
            case ROOM_OF_GROUP -> roomOfGroup(lecture);
            case OTHER_LECTURER -> otherLecturer(lecture);
            case EARLIER_PLACE -> earlierPlace(lecture);
            case INSERT, EJECT -> {
                state.eject(lecture);
                yield true;
            }
        };
    }

    private boolean slotPair() {
        SlotPairs pairs = Objects.requireNonNull(slotPairs);
        boolean found = pairs.propose();
        work = pairs.work();
        return found;
    }

    private boolean kempeChain(int lecture, int to) {
        work = 2;
        if (!kempe.propose(lecture, to)) {
            return false;
        }
        work += state.size() * state.relations.workToMove / 8;
        return state.gains == null
                || state.broken() > 0
                || state.overlapCosts != null
                || state.estimate(state.gains) <= rule.threshold * rule.temperature;
    }

    private boolean priced(ScreenedMoves.Target target) {
        ScreenedMoves moves = Objects.requireNonNull(screened);
        boolean found = moves.propose(target, clashing);
        work = moves.work();
        return found;
    }

    /** Moves one lecture. Where one of the same length is there, the two swap and nothing needs to be pushed. */
    private boolean relocate(int lecture, int toRoom, int toSlot) {
        int home = state.rooms[lecture];
        int start = state.starts[lecture];
        int other = state.occupant(toRoom, toSlot);
        if (geometry.plenary[lecture] && state.isFree(lecture, toRoom, toSlot)) {
            return state.send(lecture, toRoom, toSlot);
        }
        if (geometry.hasChangeover
                || !fillsOneSlot(lecture, start, toSlot)
                || (other != NONE && !fillsOneSlot(other, state.starts[other], start))) {
            return cells.splice(lecture, toRoom, toSlot, RunSort.SINGLE);
        }
        boolean isValid = state.broken() == 0 && rule.temperature < Double.POSITIVE_INFINITY;
        if ((other != NONE && geometry.twin[other] == geometry.twin[lecture])
                || (isValid && toSlot != start && state.meetsConflict(lecture, toSlot, other))) {
            return false;
        }
        if (other == NONE) {
            return isWorthTrying(lecture, toRoom) && state.send(lecture, toRoom, toSlot);
        }
        return !(isValid && toSlot != start && state.meetsConflict(other, start, lecture))
                && isWorthTrying(lecture, toRoom)
                && isWorthTrying(other, home)
                && state.send(lecture, toRoom, toSlot)
                && state.send(other, home, start);
    }

    /** Scans some starts for a place that may pass the Metropolis rule, as far as the wishes to be apart can tell. */
    private boolean screenedSwap(int lecture) {
        OverlapCosts overlaps = state.overlapCosts;
        double[] savings = state.relations.otherSavings;
        int[] rooms = geometry.allowedRooms[lecture];
        int start = state.starts[lecture];
        double steepest = STEEPEST_SCREENED * rule.temperature;
        for (int seen = 0; overlaps != null && seen < MOST_SCREENED; seen += rooms.length) {
            int to = anyStart(lecture);
            double own = overlaps.ofMove(lecture, start, to) - savings[lecture];
            work = 1 + seen / 32;
            for (int n = 0, at = random.below(rooms.length); n < rooms.length && to != start; n++, at++) {
                int toRoom = rooms[at < rooms.length ? at : at - rooms.length];
                int other = state.occupant(toRoom, to);
                double least =
                        other == NONE ? own : own + overlaps.ofReturn(lecture, start, other, to) - savings[other];
                if (least <= steepest && least <= rule.drawMostRise(0)) {
                    return relocate(lecture, toRoom, to);
                }
            }
        }
        return false;
    }

    private boolean fillsOneSlot(int lecture, int start, int otherStart) {
        return geometry.seminar.length(lecture, start) == 1 && geometry.seminar.length(lecture, otherStart) == 1;
    }

    private boolean isWorthTrying(int lecture, int toRoom) {
        long[] costs = geometry.roomCosts[lecture];
        return costs[toRoom] - costs[state.rooms[lecture]] <= ROOM_TOLERANCE * rule.temperature
                || random.below(16) == 0;
    }

    private boolean roomOfGroup(int lecture) {
        int[][] groups = state.relations.byRoom[lecture];
        int other = relatedRoom(lecture);
        return groups.length > 0
                && other != state.rooms[lecture]
                && isWorthTrying(lecture, other)
                && cells.exchangeRooms(
                        groups[random.below(groups.length)], state.rooms[lecture], other, random.below(4));
    }

    private boolean otherLecturer(int lecture) {
        int[] candidates = geometry.candidates[lecture];
        int lecturer = candidates[random.below(candidates.length)];
        int own = state.lecturers[lecture];
        boolean together = random.below(8) > 0;
        if (lecturer == own || !handOver(lecture, lecturer, together)) {
            return false;
        }
        // Where loads are full, a lecturer can take this lecture only by handing one back.
        int other = random.below(geometry.lectures);
        for (int tries = random.below(2) * 32; tries > 0 && state.lecturers[other] != lecturer; tries--) {
            other = random.below(geometry.lectures);
        }
        return state.lecturers[other] != lecturer || handOver(other, own, together);
    }

    /** Gives a lecture another lecturer, alone or together with those that should share one with it. */
    private boolean handOver(int lecture, int lecturer, boolean together) {
        for (int member : state.relations.byLecturer[lecture]) {
            boolean goes = member == lecture || (together && state.lecturers[member] == state.lecturers[lecture]);
            if (goes
                    && !state.isMoving(member)
                    && !state.send(member, lecturer, state.rooms[member], state.starts[member])) {
                return false;
            }
        }
        return true;
    }

    private boolean earlierPlace(int lecture) {
        int[] was = geometry.earlier[lecture];
        if (was.length == 0) {
            return false;
        }
        if (was[1] == state.rooms[lecture] && was[2] == state.starts[lecture]) {
            return was[0] != state.lecturers[lecture] && state.send(lecture, was[0], was[1], was[2]);
        }
        return relocate(lecture, was[1], was[2]);
    }

    /** Draws a room and a slot in any of the ways. */
    private boolean target(int lecture) {
        int way = random.below(4);
        if (way == 0 && nearRelated(lecture, false)) {
            return true;
        }
        room = way == 1 ? state.rooms[lecture] : relatedRoom(lecture);
        slot = way == 2 ? state.starts[lecture] : anyStart(lecture);
        return true;
    }

    private void anywhere(int lecture) {
        int[] rooms = geometry.allowedRooms[lecture];
        room = rooms[random.below(rooms.length)];
        slot = anyStart(lecture);
    }

    /** Draws the slot just before or after a related lecture. */
    private boolean nearRelated(int lecture, boolean inItsRoom) {
        int[][] byTime = state.relations.byTime[lecture];
        int[][] byRoom = state.relations.byRoom[lecture];
        if (byTime.length + byRoom.length == 0) {
            return false;
        }
        int index = random.below(byTime.length + byRoom.length);
        int[] group = index < byTime.length ? byTime[index] : byRoom[index - byTime.length];
        int other = group[random.below(group.length)];
        int start = state.starts[other];
        if (start == NONE || other == lecture) {
            return false;
        }
        room = inItsRoom || index >= byTime.length ? state.rooms[other] : state.rooms[lecture];
        slot = random.below(2) == 0 ? geometry.end(other, start) : start - geometry.seminar.length(lecture);
        return slot >= 0 && slot < geometry.slots;
    }

    /** Draws the room of a related lecture, or else any room. */
    private int relatedRoom(int lecture) {
        int[][] groups = state.relations.byRoom[lecture];
        if (groups.length > 0 && random.below(2) == 0) {
            int[] group = groups[random.below(groups.length)];
            int related = state.rooms[group[random.below(group.length)]];
            if (related != NONE && related != state.rooms[lecture]) {
                return related;
            }
        }
        int[] rooms = geometry.allowedRooms[lecture];
        return rooms[random.below(rooms.length)];
    }

    private int anyStart(int lecture) {
        int[] starts = geometry.allowedStarts[lecture];
        return starts[random.below(starts.length)];
    }

    private int withinBlock(int start) {
        return state.blocks.start[start] + random.below(state.blocks.end[start] - state.blocks.start[start]);
    }
}
