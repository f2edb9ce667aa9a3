package org.lectern.flow;

import java.util.Arrays;
import java.util.BitSet;
import org.lectern.solver.IndexedSeminar;

/** What each lecture of one slot could do if it were alone. Limits of 0 rule out here what they would rule out anyway. */
final class Choices {
    final IndexedSeminar seminar;
    private final int[] loads;
    private final BitSet[] openRooms;

    Choices(IndexedSeminar seminar) {
        this.seminar = seminar;
        loads = new int[seminar.lecturers()];
        for (int lecturer = 0; lecturer < loads.length; lecturer++) {
            loads[lecturer] = seminar.maxLectures(lecturer);
        }
        openRooms = new BitSet[seminar.slots()];
    }

    int load(int lecturer) {
        return loads[lecturer];
    }

    /** Returns who may give a lecture: nobody, where one of its co-presenters may not take part in any. */
    int[] lecturers(int lecture) {
        for (int person : seminar.coPresenters(lecture)) {
            if (loads[person] == 0) {
                return new int[0];
            }
        }
        int[] candidates = seminar.candidates(lecture);
        int kept = 0;
        for (int lecturer : candidates) {
            if (loads[lecturer] > 0) {
                candidates[kept++] = lecturer;
            }
        }
        return kept == candidates.length ? candidates : Arrays.copyOf(candidates, kept);
    }

    /** Returns the rooms that can hold a lecture in a slot. The caller must not change them. */
    BitSet openRooms(int slot) {
        if (openRooms[slot] == null) {
            BitSet open = new BitSet();
            int rooms = seminar.maxParallel(slot) > 0 ? seminar.rooms() : 0;
            for (int room = 0; room < rooms; room++) {
                if (seminar.isRoomFree(room, slot, 1)) {
                    open.set(room);
                }
            }
            openRooms[slot] = open;
        }
        return openRooms[slot];
    }

    boolean canGive(int lecture, int lecturer, int slot) {
        return seminar.isLecturerFree(lecturer, slot, 1) && seminar.canStart(lecture, slot);
    }
}
