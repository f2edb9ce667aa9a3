package org.lectern.relaxation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalInt;
import org.lectern.model.Axis;
import org.lectern.numeric.Bits;
import org.lectern.numeric.IntList;
import org.lectern.presolve.LectureDomains;
import org.lectern.solver.IndexedSeminar;

/**
 * The {@link LectureDomains} in the form that the pricer reads. A lecture with one placement is <em>fixed</em>,
 * and what it holds is taken from the others, so that a seminar that is mostly pinned is as small as its free part.
 */
final class OptionDomains {
    final int[][] candidates;
    final int[][] roomClasses;
    final boolean[][] canStart;
    /** For each lecture and start, the slots that it fills. Lectures of one duration share the array. */
    final int[][] lengths;
    /** For each person and slot, in how many slots from there on they are free. */
    final int[][] personFreeFor;
    /** The same for each room class. */
    final int[][] roomClassFreeFor;
    /** Each lecture's only option, or none where it is not fixed. */
    final long[] fixed;

    private final IndexedSeminar seminar;

    /** Where lectures may be left out, none is sure to hold anything. */
    OptionDomains(LectureDomains domains, RoomClasses merged, ResourceTable resources, boolean allArePlaced) {
        seminar = domains.indexed;
        candidates = domains.candidates;
        roomClasses = new int[seminar.lectures()][];
        canStart = new boolean[seminar.lectures()][seminar.slots()];
        lengths = lengths(seminar);
        for (int lecture = 0; lecture < seminar.lectures(); lecture++) {
            roomClasses[lecture] = merged.of(Bits.toArray(domains.rooms(lecture)));
            for (int start : Bits.toArray(domains.starts[lecture])) {
                canStart[lecture][start] = true;
            }
        }
        personFreeFor = new int[seminar.lecturers()][];
        for (int person = 0; person < personFreeFor.length; person++) {
            personFreeFor[person] = freeFor(domains.load[person] > 0 ? domains.personFree[person] : new BitSet());
        }
        roomClassFreeFor = new int[merged.count()][];
        for (int roomClass = 0; roomClass < roomClassFreeFor.length; roomClass++) {
            roomClassFreeFor[roomClass] = freeFor(domains.roomOpen[merged.room(roomClass, 0)]);
        }
        fixed = new long[seminar.lectures()];
        Arrays.fill(fixed, Option.NONE);
        if (allArePlaced) {
            fix(merged);
        }
        keepClearOfFull(resources);
    }

    boolean allows(int lecture, int lecturer, int roomClass, int slot) {
        if (fixed[lecture] != Option.NONE) {
            return fixed[lecture] == Option.of(lecturer, roomClass, slot);
        }
        return canStart[lecture][slot]
                && personFreeFor[lecturer][slot] >= lengths[lecture][slot]
                && roomClassFreeFor[roomClass][slot] >= lengths[lecture][slot]
                && contains(candidates[lecture], lecturer)
                && contains(roomClasses[lecture], roomClass);
    }

    private void fix(RoomClasses merged) {
        for (int lecture = 0; lecture < fixed.length; lecture++) {
            String pin = seminar.seminar().lectures().get(lecture).pinSlot().orElse(null);
            if (pin != null && candidates[lecture].length == 1 && roomClasses[lecture].length == 1) {
                int start = seminar.seminar().indexOf(Axis.SLOT, pin);
                if (allows(lecture, candidates[lecture][0], roomClasses[lecture][0], start)) {
                    fixed[lecture] = Option.of(candidates[lecture][0], roomClasses[lecture][0], start);
                    hold(lecture, start, merged);
                }
            }
        }
    }

    private void hold(int lecture, int start, RoomClasses merged) {
        int end = start + lengths[lecture][start];
        occupy(personFreeFor[candidates[lecture][0]], start, end);
        for (int person : seminar.coPresenters(lecture)) {
            occupy(personFreeFor[person], start, end);
        }
        if (merged.size(roomClasses[lecture][0]) == 1) {
            occupy(roomClassFreeFor[roomClasses[lecture][0]], start, end);
        }
    }

    private static void occupy(int[] freeFor, int start, int end) {
        Arrays.fill(freeFor, start, end, 0);
        for (int slot = start - 1; slot >= 0 && freeFor[slot] > 0; slot--) {
            freeFor[slot] = start - slot;
        }
    }

    /** Takes away the starts that need a resource which has no capacity, or none beside the fixed lectures. */
    private void keepClearOfFull(ResourceTable resources) {
        int[] left = resources.capacity.clone();
        IntList uses = new IntList(16);
        for (int lecture = 0; lecture < fixed.length; lecture++) {
            long option = fixed[lecture];
            if (option != Option.NONE) {
                resources.addUses(
                        lecture, Option.lecturer(option), Option.roomClass(option), Option.slot(option), uses);
            }
        }
        for (int n = 0; n < uses.size(); n++) {
            left[uses.get(n)]--;
        }
        int[] fullBefore = new int[left.length + 1];
        for (int resource = 0; resource < left.length; resource++) {
            fullBefore[resource + 1] = fullBefore[resource]
                    + (left[resource] <= 0 && resources.penalty[resource] == ResourceTable.HARD ? 1 : 0);
        }
        for (int lecture = 0; fullBefore[left.length] > 0 && lecture < fixed.length; lecture++) {
            for (ResourceTable.ResourceUse use : resources.ofLecture.get(lecture)) {
                for (int start = 0; start < seminar.slots(); start++) {
                    canStart[lecture][start] &=
                            fullBefore[use.first() + use.from()[start]] == fullBefore[use.first() + use.to()[start]];
                }
            }
        }
    }

    private static int[][] lengths(IndexedSeminar seminar) {
        int[][] lengths = new int[seminar.lectures()][];
        Map<Integer, int[]> byDuration = new HashMap<>();
        for (int lecture = 0; lecture < lengths.length; lecture++) {
            OptionalInt minutes = seminar.seminar().lectures().get(lecture).minutes();
            int duration = minutes.isPresent() ? -minutes.getAsInt() : seminar.length(lecture);
            lengths[lecture] = byDuration.get(duration);
            if (lengths[lecture] == null) {
                lengths[lecture] = new int[seminar.slots()];
                for (int slot = 0; slot < seminar.slots(); slot++) {
                    lengths[lecture][slot] = seminar.length(lecture, slot);
                }
                byDuration.put(duration, lengths[lecture]);
            }
        }
        return lengths;
    }

    private int[] freeFor(BitSet free) {
        int[] freeFor = new int[seminar.slots() + 1];
        for (int slot = seminar.slots() - 1; slot >= 0; slot--) {
            freeFor[slot] = free.get(slot) ? freeFor[slot + 1] + 1 : 0;
        }
        return freeFor;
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
