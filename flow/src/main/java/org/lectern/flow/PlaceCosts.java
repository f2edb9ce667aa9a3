package org.lectern.flow;

import static org.lectern.flow.Shortlists.RULED_OUT;

import java.util.Arrays;
import java.util.BitSet;
import org.lectern.model.CostLookup;
import org.lectern.model.Placement;
import org.lectern.solver.IndexedSeminar;

/** What a lecture costs in each place, a room in a slot, with whichever of its lecturers is cheapest there. */
final class PlaceCosts {
    private final Choices choices;
    private final IndexedSeminar seminar;
    private final CostLookup[] tables;
    private final int slots;
    private final boolean[] open;
    private final boolean[] free;
    private final long[] alongSlots;
    private final long[] row;

    PlaceCosts(Choices choices) {
        this.choices = choices;
        seminar = choices.seminar;
        tables = seminar.seminar().costLookups().toArray(new CostLookup[0]);
        slots = seminar.slots();
        row = new long[Math.multiplyExact(seminar.rooms(), slots)];
        open = new boolean[row.length];
        free = new boolean[slots];
        alongSlots = new long[slots];
        for (int slot = 0; slot < slots; slot++) {
            BitSet rooms = choices.openRooms(slot);
            for (int room = rooms.nextSetBit(0); room >= 0; room = rooms.nextSetBit(room + 1)) {
                open[place(room, slot)] = true;
            }
        }
    }

    int count() {
        return row.length;
    }

    int place(int room, int slot) {
        return room * slots + slot;
    }

    int slot(int place) {
        return place % slots;
    }

    /** Returns the cost in each place. The next call writes over it. */
    long[] of(int lecture) {
        Arrays.fill(row, RULED_OUT);
        int[] rooms = seminar.allowedRooms(lecture);
        for (int lecturer : choices.lecturers(lecture)) {
            for (int slot = 0; slot < slots; slot++) {
                free[slot] = choices.canGive(lecture, lecturer, slot);
            }
            for (int room : rooms) {
                lowerAlongSlots(lecture, lecturer, room);
            }
        }
        return row;
    }

    private void lowerAlongSlots(int lecture, int lecturer, int room) {
        Arrays.fill(alongSlots, seminar.unsuitableCost(lecture, room));
        for (CostLookup table : tables) {
            table.addAlongSlots(lecture, lecturer, room, alongSlots);
        }
        int first = place(room, 0);
        for (int slot = 0; slot < slots; slot++) {
            if (free[slot] && open[first + slot]) {
                row[first + slot] = Math.min(row[first + slot], alongSlots[slot]);
            }
        }
    }

    Placement placement(int lecture, int place) {
        int room = place / slots;
        int slot = slot(place);
        int best = -1;
        long least = RULED_OUT;
        for (int lecturer : choices.lecturers(lecture)) {
            long cost = seminar.cost(lecture, lecturer, room, slot);
            if (cost < least && choices.canGive(lecture, lecturer, slot)) {
                best = lecturer;
                least = cost;
            }
        }
        return seminar.placement(lecture, best, room, slot);
    }
}
