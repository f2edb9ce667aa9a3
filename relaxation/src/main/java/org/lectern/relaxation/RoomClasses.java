package org.lectern.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.index.Numbering.ValueSource;
import org.lectern.index.Places;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;
import org.lectern.model.Placement;
import org.lectern.numeric.Bits;
import org.lectern.numeric.IntList;
import org.lectern.numeric.SplitMix;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.rule.Grouping;
import org.lectern.solver.IndexedSeminar;
import org.lectern.solver.Terms;

/**
 * Rooms that no rule and no cost can tell apart, merged into one room class that holds several lectures at once. Lectures
 * are intervals, so any that never overfill a room class can be dealt to its rooms in the order of their starts.
 */
final class RoomClasses {
    private final IndexedSeminar seminar;
    private final List<IntList> members = new ArrayList<>();
    private final int[] roomClassOf;

    /** The groupings that pick or split by rooms. */
    private final List<Places> byRoom = new ArrayList<>();

    RoomClasses(CompiledSeminar compiled, Terms terms) {
        seminar = compiled.domains.indexed;
        int[][] allowedRooms = new int[seminar.lectures()][];
        for (int lecture = 0; lecture < allowedRooms.length; lecture++) {
            allowedRooms[lecture] = Bits.toArray(compiled.domains.rooms(lecture));
        }
        roomClassOf = new int[seminar.rooms()];
        boolean[] distinct = new boolean[seminar.rooms()];
        for (List<Grouping> groupings : List.of(compiled.resources, compiled.general)) {
            for (Grouping grouping : groupings) {
                if (grouping.places.picksSessions()
                        || ValueSource.of(grouping.seminar, grouping.measured()).usesRoom()) {
                    Arrays.fill(distinct, true);
                } else if (grouping.places.useRoom()) {
                    byRoom.add(grouping.places);
                }
            }
        }
        for (Placement earlier : terms.previous().placements()) {
            int room = seminar.seminar().indexOf(Axis.ROOM, earlier.room());
            if (room >= 0) {
                distinct[room] = true;
            }
        }
        long[] prints = fingerprints(allowedRooms);
        Map<Long, Integer> firstWithPrint = new HashMap<>();
        for (int room = 0; room < roomClassOf.length; room++) {
            Integer twin = distinct[room] ? null : firstWithPrint.putIfAbsent(prints[room], room);
            if (twin != null && areAlike(twin, room, allowedRooms)) {
                roomClassOf[room] = roomClassOf[twin];
            } else {
                roomClassOf[room] = members.size();
                members.add(new IntList(1));
            }
            members.get(roomClassOf[room]).add(room);
        }
    }

    int count() {
        return members.size();
    }

    int size(int roomClass) {
        return members.get(roomClass).size();
    }

    /** Returns one of a room class's rooms. The first stands for them all. */
    int room(int roomClass, int nth) {
        return members.get(roomClass).get(nth);
    }

    int of(int room) {
        return roomClassOf[room];
    }

    /** Returns the room classes of a set of rooms that holds each of them whole. */
    int[] of(int[] rooms) {
        IntList roomClasses = new IntList(rooms.length);
        for (int room : rooms) {
            if (room(roomClassOf[room], 0) == room) {
                roomClasses.add(roomClassOf[room]);
            }
        }
        return roomClasses.toArray();
    }

    /** Alike rooms get equal numbers, and others nearly always different ones. */
    private long[] fingerprints(int[][] allowedRooms) {
        long[] prints = new long[roomClassOf.length];
        for (int lecture = 0; lecture < allowedRooms.length; lecture++) {
            int[] candidates = seminar.candidates(lecture);
            if (candidates.length > 0 && seminar.slots() > 0) {
                addPrints(prints, lecture, candidates[0], allowedRooms[lecture]);
            }
        }
        for (int room = 0; room < prints.length; room++) {
            for (Places places : byRoom) {
                prints[room] = 31 * prints[room] + places.ofRoom(room);
            }
            for (int slot = 0; slot < seminar.slots(); slot++) {
                prints[room] = 31 * prints[room] + (seminar.isRoomFree(room, slot, 1) ? 1 : 0);
            }
        }
        return prints;
    }

    private void addPrints(long[] prints, int lecture, int lecturer, int[] rooms) {
        long weight = SplitMix.mix(lecture + 1L) | 1;
        for (int room : rooms) {
            prints[room] += weight * (2 * seminar.cost(lecture, lecturer, room, lecture % seminar.slots()) + 1);
        }
    }

    private boolean areAlike(int first, int second, int[][] allowedRooms) {
        for (Places places : byRoom) {
            if (places.ofRoom(first) != places.ofRoom(second)) {
                return false;
            }
        }
        for (int slot = 0; slot < seminar.slots(); slot++) {
            if (seminar.isRoomFree(first, slot, 1) != seminar.isRoomFree(second, slot, 1)) {
                return false;
            }
        }
        for (int lecture = 0; lecture < allowedRooms.length; lecture++) {
            boolean allowed = Arrays.binarySearch(allowedRooms[lecture], first) >= 0;
            if (allowed != (Arrays.binarySearch(allowedRooms[lecture], second) >= 0)
                    || seminar.unsuitableCost(lecture, first) != seminar.unsuitableCost(lecture, second)) {
                return false;
            }
        }
        for (CostLookup table : seminar.seminar().costLookups()) {
            if (table.uses(Axis.ROOM) && !costAlike(table, first, second)) {
                return false;
            }
        }
        return true;
    }

    private boolean costAlike(CostLookup table, int first, int second) {
        int slots = table.uses(Axis.SLOT) ? seminar.slots() : Math.min(1, seminar.slots());
        boolean byLecture = table.uses(Axis.LECTURE) || table.uses(Axis.LECTURER);
        for (int lecture = 0; lecture < (byLecture ? seminar.lectures() : 1); lecture++) {
            for (int lecturer : table.uses(Axis.LECTURER) ? seminar.candidates(lecture) : new int[] {0}) {
                long[] inFirst = new long[slots];
                long[] inSecond = new long[slots];
                table.addAlongSlots(lecture, lecturer, first, inFirst);
                table.addAlongSlots(lecture, lecturer, second, inSecond);
                if (!Arrays.equals(inFirst, inSecond)) {
                    return false;
                }
            }
        }
        return true;
    }
}
