package org.lectern.toolkit;

import java.util.Arrays;
import org.lectern.model.Apart;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.solver.IndexedSeminar;

/**
 * What each lecture may choose from, in the form that the hot loops read. A lecture with one placement is <em>fixed</em>,
 * and what it holds is taken from the others, so that a seminar that is mostly pinned is as small as its free part.
 */
final class Domains {
    final int[][] candidates;
    final int[][] venues;
    final boolean[][] canStart;
    /** For each person and slot, in how many slots from there on they are free. */
    final int[][] personFreeFor;
    /** The same for each venue. */
    final int[][] venueFreeFor;
    /** Each lecture's only option, or none where it is not fixed. */
    final long[] fixed;

    private final IndexedSeminar seminar;

    /** Where lectures may be left out, none is sure to hold anything. */
    Domains(IndexedSeminar seminar, Venues merged, int[][] allowedRooms, boolean allArePlaced) {
        this.seminar = seminar;
        candidates = new int[seminar.lectures()][];
        venues = new int[seminar.lectures()][];
        canStart = new boolean[seminar.lectures()][];
        for (int lecture = 0; lecture < seminar.lectures(); lecture++) {
            candidates[lecture] = seminar.candidates(lecture);
            venues[lecture] = merged.of(allowedRooms[lecture]);
            canStart[lecture] = starts(lecture);
        }
        for (Before rule : seminar.seminar().before()) {
            if (rule.first().equals(rule.second())) {
                Arrays.fill(canStart[seminar.seminar().indexOf(Axis.LECTURE, rule.first())], false);
            }
        }
        personFreeFor = new int[seminar.lecturers()][seminar.slots() + 1];
        for (int person = 0; person < personFreeFor.length; person++) {
            countFreeSlots(person, personFreeFor[person]);
        }
        venueFreeFor = new int[merged.count()][seminar.slots() + 1];
        for (int slot = seminar.slots() - 1; slot >= 0; slot--) {
            for (int venue = 0; seminar.maxParallel(slot) > 0 && venue < venueFreeFor.length; venue++) {
                boolean free = seminar.isRoomFree(merged.room(venue, 0), slot, 1);
                venueFreeFor[venue][slot] = free ? venueFreeFor[venue][slot + 1] + 1 : 0;
            }
        }
        fixed = new long[seminar.lectures()];
        Arrays.fill(fixed, Option.NONE);
        if (allArePlaced) {
            fix(merged);
        }
    }

    boolean allows(int lecture, int lecturer, int venue, int slot) {
        if (fixed[lecture] != Option.NONE) {
            return fixed[lecture] == Option.of(lecturer, venue, slot);
        }
        return canStart[lecture][slot]
                && personFreeFor[lecturer][slot] >= seminar.length(lecture)
                && venueFreeFor[venue][slot] >= seminar.length(lecture)
                && contains(candidates[lecture], lecturer)
                && contains(venues[lecture], venue);
    }

    private void fix(Venues merged) {
        for (int lecture = 0; lecture < fixed.length; lecture++) {
            String pin = seminar.seminar().lectures().get(lecture).pinSlot().orElse(null);
            if (pin != null && candidates[lecture].length == 1 && venues[lecture].length == 1) {
                int start = seminar.seminar().indexOf(Axis.SLOT, pin);
                if (allows(lecture, candidates[lecture][0], venues[lecture][0], start)) {
                    fixed[lecture] = Option.of(candidates[lecture][0], venues[lecture][0], start);
                    hold(lecture, start, merged);
                }
            }
        }
        for (Apart group : seminar.seminar().apart()) {
            if (group.penalty().isEmpty()) {
                keepClearOfFixed(seminar.positions(Axis.LECTURE, group.lectures()));
            }
        }
    }

    private void hold(int lecture, int start, Venues merged) {
        int end = start + seminar.length(lecture);
        occupy(personFreeFor[candidates[lecture][0]], start, end);
        for (int person : seminar.coPresenters(lecture)) {
            occupy(personFreeFor[person], start, end);
        }
        if (merged.size(venues[lecture][0]) == 1) {
            occupy(venueFreeFor[venues[lecture][0]], start, end);
        }
    }

    private static void occupy(int[] freeFor, int start, int end) {
        Arrays.fill(freeFor, start, end, 0);
        for (int slot = start - 1; slot >= 0 && freeFor[slot] > 0; slot--) {
            freeFor[slot] = start - slot;
        }
    }

    private void keepClearOfFixed(int[] group) {
        for (int holder : group) {
            for (int n = 0; fixed[holder] != Option.NONE && n < group.length; n++) {
                int start = Option.slot(fixed[holder]);
                int earliestClash = Math.max(0, start - seminar.length(group[n]) + 1);
                Arrays.fill(canStart[group[n]], earliestClash, start + seminar.length(holder), false);
            }
        }
    }

    private boolean[] starts(int lecture) {
        boolean[] starts = new boolean[seminar.slots()];
        for (int slot = 0; slot < starts.length; slot++) {
            starts[slot] = seminar.canStart(lecture, slot);
        }
        return starts;
    }

    private void countFreeSlots(int person, int[] freeFor) {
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
