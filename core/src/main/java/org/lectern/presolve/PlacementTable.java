package org.lectern.presolve;

import java.nio.LongBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.index.Candidacies;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;
import org.lectern.model.Lecture;
import org.lectern.numeric.Bits;

/** The domains and the costs of single placements as flat rows, for the innermost loops. Equal rows are shared. */
public final class PlacementTable {
    /** By candidacy, what each start and each room costs, but for {@link #tiesRoomToStart}. Nobody changes the rows. */
    public final long[][] startCosts;

    public final long[][] roomCosts;

    private final Candidacies candidacies;
    private final CostLookup[] ofRoomAndSlot;

    /** By candidacy and start the slot after the last, which is negative where it may not start there. */
    private final int[][] ends;

    private final boolean[][] roomAllowed;
    private final int[][] closedBefore;

    PlacementTable(LectureDomains domains) {
        candidacies = domains.candidacies;
        ends = new int[candidacies.size()][];
        startCosts = new long[ends.length][];
        roomCosts = new long[ends.length][];
        roomAllowed = new boolean[ends.length][];
        ofRoomAndSlot = domains.seminar.costLookups().stream()
                .filter(table -> table.uses(Axis.ROOM) && table.uses(Axis.SLOT))
                .toArray(CostLookup[]::new);
        boolean[][] ofRoomSets = new boolean[domains.roomSets.size()][domains.roomOpen.length];
        for (int set = 0; set < ofRoomSets.length; set++) {
            for (int room : Bits.toArray(domains.roomSets.get(set))) {
                ofRoomSets[set][room] = true;
            }
        }
        Map<Object, int[]> endRows = new HashMap<>();
        Map<LongBuffer, long[]> costRows = new HashMap<>();
        for (int candidacy = 0; candidacy < ends.length; candidacy++) {
            int lecture = candidacies.lecture(candidacy);
            Lecture own = domains.seminar.lectures().get(lecture);
            BitSet starts = startsWith(domains, lecture, candidacies.lecturer(candidacy));
            ends[candidacy] = endRows.computeIfAbsent(
                    List.of(starts, own.minutes(), own.length()), unused -> ends(domains, lecture, starts));
            roomAllowed[candidacy] = ofRoomSets[domains.roomSet[lecture]];
            addCosts(domains, candidacy, costRows);
        }
        closedBefore = new int[domains.roomOpen.length][domains.slots + 1];
        for (int room = 0; room < closedBefore.length; room++) {
            for (int slot = 0; slot < domains.slots; slot++) {
                closedBefore[room][slot + 1] = closedBefore[room][slot] + (domains.roomOpen[room].get(slot) ? 0 : 1);
            }
        }
    }

    /** Returns the slot after the lecture's last, which is at most the number of slots. */
    public int end(int candidacy, int start) {
        return Math.abs(ends[candidacy][start]);
    }

    public boolean canStart(int candidacy, int start) {
        return ends[candidacy][start] > 0;
    }

    public boolean allows(int candidacy, int room, int start) {
        int end = ends[candidacy][start];
        return end > 0 && roomAllowed[candidacy][room] && closedBefore[room][start] == closedBefore[room][end];
    }

    public long cost(int candidacy, int room, int start) {
        long cost = startCosts[candidacy][start] + roomCosts[candidacy][room];
        for (CostLookup table : ofRoomAndSlot) {
            cost += table.at(candidacies.lecture(candidacy), candidacies.lecturer(candidacy), room, start);
        }
        return cost;
    }

    /** Returns whether some table has both a room and a slot. */
    public boolean tiesRoomToStart() {
        return ofRoomAndSlot.length > 0;
    }

    private static BitSet startsWith(LectureDomains domains, int lecture, int person) {
        boolean may = domains.load[person] > 0 && Arrays.binarySearch(domains.candidates[lecture], person) >= 0;
        return may
                ? Bits.both(domains.starts[lecture], domains.startsWithin(domains.personFree[person], lecture))
                : new BitSet();
    }

    private static int[] ends(LectureDomains domains, int lecture, BitSet starts) {
        int[] row = new int[domains.slots];
        for (int start = 0; start < row.length; start++) {
            int end = start + Math.min(domains.indexed.length(lecture, start), domains.seminar.longestFrom(start));
            row[start] = starts.get(start) ? end : -end;
        }
        return row;
    }

    private void addCosts(LectureDomains domains, int candidacy, Map<LongBuffer, long[]> known) {
        int lecture = candidacies.lecture(candidacy);
        int lecturer = candidacies.lecturer(candidacy);
        long[] atStart = new long[domains.slots];
        long[] inRoom = new long[domains.roomOpen.length];
        Arrays.setAll(inRoom, room -> domains.indexed.unsuitableCost(lecture, room));
        for (CostLookup table : domains.seminar.costLookups()) {
            if (!table.uses(Axis.ROOM)) {
                table.addAlongSlots(lecture, lecturer, 0, atStart);
            }
            for (int room = 0; table.uses(Axis.ROOM) && !table.uses(Axis.SLOT) && room < inRoom.length; room++) {
                inRoom[room] += table.at(lecture, lecturer, room, 0);
            }
        }
        startCosts[candidacy] = known.computeIfAbsent(LongBuffer.wrap(atStart), LongBuffer::array);
        roomCosts[candidacy] = known.computeIfAbsent(LongBuffer.wrap(inRoom), LongBuffer::array);
    }
}
