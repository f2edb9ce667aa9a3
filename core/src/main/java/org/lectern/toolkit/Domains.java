package org.lectern.toolkit;

import java.util.Arrays;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.solver.IndexedSeminar;

/** What each lecture may choose from by its own rules, in the form that the hot loops read. */
final class Domains {
    final int[][] candidates;
    final int[][] venues;
    final boolean[][] canStart;
    /** For each person and slot, in how many slots from there on they are free. */
    final int[][] personFreeFor;
    /** The same for each venue. */
    final int[][] venueFreeFor;

    Domains(IndexedSeminar seminar, Venues merged, int[][] allowedRooms) {
        candidates = new int[seminar.lectures()][];
        venues = new int[seminar.lectures()][];
        canStart = new boolean[seminar.lectures()][];
        for (int lecture = 0; lecture < seminar.lectures(); lecture++) {
            candidates[lecture] = seminar.candidates(lecture);
            venues[lecture] = merged.of(allowedRooms[lecture]);
            canStart[lecture] = starts(seminar, lecture);
        }
        for (Before rule : seminar.seminar().before()) {
            if (rule.first().equals(rule.second())) {
                Arrays.fill(canStart[seminar.seminar().indexOf(Axis.LECTURE, rule.first())], false);
            }
        }
        personFreeFor = new int[seminar.lecturers()][seminar.slots() + 1];
        for (int person = 0; person < personFreeFor.length; person++) {
            countFreeSlots(seminar, person, personFreeFor[person]);
        }
        venueFreeFor = new int[merged.count()][seminar.slots() + 1];
        for (int slot = seminar.slots() - 1; slot >= 0; slot--) {
            for (int venue = 0; seminar.maxParallel(slot) > 0 && venue < venueFreeFor.length; venue++) {
                boolean free = seminar.isRoomFree(merged.room(venue, 0), slot, 1);
                venueFreeFor[venue][slot] = free ? venueFreeFor[venue][slot + 1] + 1 : 0;
            }
        }
    }

    boolean allows(int lecture, int length, int lecturer, int venue, int slot) {
        return canStart[lecture][slot]
                && personFreeFor[lecturer][slot] >= length
                && venueFreeFor[venue][slot] >= length
                && contains(candidates[lecture], lecturer)
                && contains(venues[lecture], venue);
    }

    private static boolean[] starts(IndexedSeminar seminar, int lecture) {
        boolean[] starts = new boolean[seminar.slots()];
        for (int slot = 0; slot < starts.length; slot++) {
            starts[slot] = seminar.canStart(lecture, slot);
        }
        return starts;
    }

    private static void countFreeSlots(IndexedSeminar seminar, int person, int[] freeFor) {
        for (int slot = seminar.maxLectures(person) > 0 ? seminar.slots() - 1 : -1; slot >= 0; slot--) {
            freeFor[slot] = seminar.isLecturerFree(person, slot, 1) ? freeFor[slot + 1] + 1 : 0;
        }
    }

    private static boolean contains(int[] items, int wanted) {
        for (int item : items) {
            if (item == wanted) {
                return true;
            }
        }
        return false;
    }
}
