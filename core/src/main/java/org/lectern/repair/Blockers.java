package org.lectern.repair;

import java.util.Arrays;
import java.util.BitSet;
import org.lectern.presolve.LectureDomains;
import org.lectern.state.Objections;
import org.lectern.state.Occupancy;
import org.lectern.state.ScheduleState;

/** Works out which lectures must make way for another at one start with one lecturer, and in which room the fewest. */
final class Blockers {
    static final long IMPOSSIBLE = Long.MAX_VALUE;

    private final LectureDomains domains;
    private final ScheduleState state;
    private final Occupancy occupancy;
    private final Objections objections;
    private final int[] weight;
    private final boolean[] isBlocker;
    private final int[] blockers;
    private int count;
    private long total;
    private int room;

    Blockers(ScheduleState state, Objections objections, int[] weight) {
        this.state = state;
        this.objections = objections;
        domains = state.domains;
        occupancy = state.occupancy();
        this.weight = weight;
        isBlocker = new boolean[weight.length];
        blockers = new int[weight.length];
    }

    /** Returns the weight of the lectures in the way, or {@link #IMPOSSIBLE} once it is sure to reach the cutoff. */
    long weigh(int lecture, int person, int start, int[] rooms, long cutoff) {
        forgetFrom(0);
        int end = start + domains.indexed.length(lecture, start);
        if (domains.load[person] == 0
                || !isFree(domains.personFree[person], start, end)
                || (cutoff == 1 && occupancy.isParallelFull(start))) {
            return IMPOSSIBLE;
        }
        addAttended(person, start, end);
        for (int other : domains.coPresenters[lecture]) {
            addAttended(other, start, end);
        }

        addOverload(person);
        for (int other : domains.coPresenters[lecture]) {
            addOverload(other);
        }
        if (total >= cutoff
                || !addByRules(lecture, person, rooms[0], start, false, cutoff)
                || !chooseRoom(lecture, person, rooms, start, cutoff - total)) {
            return IMPOSSIBLE;
        }
        addInRoom(lecture, person, room, start, IMPOSSIBLE);
        for (int slot = start; slot < end && total < cutoff; slot++) {
            addTooParallel(slot);
        }
        return total < cutoff ? total : IMPOSSIBLE;
    }

    /** Returns the room that the last weighing chose. */
    int room() {
        return room;
    }

    /** Returns the lectures that the last weighing found in the way. */
    int[] lectures() {
        return Arrays.copyOf(blockers, count);
    }

    private static boolean isFree(BitSet free, int start, int end) {
        return end - start == 1 ? free.get(start) : free.nextClearBit(start) >= end;
    }

    private void add(int lecture) {
        if (lecture != ScheduleState.NOBODY && !isBlocker[lecture]) {
            isBlocker[lecture] = true;
            blockers[count++] = lecture;
            total += weight[lecture];
        }
    }

    private void addAttended(int person, int start, int end) {
        for (int slot = start; slot < end; slot++) {
            add(occupancy.withPerson(person, slot));
        }
    }

    private void forgetFrom(int kept) {
        while (count > kept) {
            isBlocker[blockers[--count]] = false;
            total -= weight[blockers[count]];
        }
    }

    /** Adds those whom the rules between lectures put in the way, and returns whether that stays below the cutoff. */
    private boolean addByRules(int lecture, int person, int place, int start, boolean ofRoom, long cutoff) {
        return objections.object(
                lecture,
                person,
                place,
                start,
                ofRoom,
                other -> isBlocker[other],
                cutoff == 1
                        ? null
                        : objection -> {
                            objection.lectures().forEach(this::add);
                            return !objection.lectures().isEmpty() && total < cutoff;
                        });
    }

    private boolean addInRoom(int lecture, int person, int place, int start, long cutoff) {
        for (int slot = start; slot < start + domains.indexed.length(lecture, start); slot++) {
            add(occupancy.inRoom(place, slot));
        }
        return addByRules(lecture, person, place, start, true, cutoff);
    }

    private void addOverload(int person) {
        if (!occupancy.isLoadFull(person)) {
            return;
        }
        int lightest = ScheduleState.NOBODY;
        for (int lecture : occupancy.attendedBy(person).toArray()) {
            if (isBlocker[lecture]) {
                return;
            }
            lightest = lighter(lightest, lecture);
        }
        add(lightest);
    }

    private void addTooParallel(int slot) {
        if (!occupancy.isParallelFull(slot)) {
            return;
        }
        int lightest = ScheduleState.NOBODY;
        for (int other = 0; other < domains.roomOpen.length; other++) {
            int lecture = occupancy.inRoom(other, slot);
            if (lecture != ScheduleState.NOBODY) {
                if (isBlocker[lecture]) {
                    return;
                }
                lightest = lighter(lightest, lecture);
            }
        }
        add(lightest);
    }

    private int lighter(int lightest, int lecture) {
        return lightest == ScheduleState.NOBODY || weight[lecture] < weight[lightest] ? lecture : lightest;
    }

    private boolean chooseRoom(int lecture, int person, int[] rooms, int start, long cutoff) {
        int end = start + domains.indexed.length(lecture, start);
        boolean ruled = objections.binds(lecture, person, true);
        long least = cutoff;
        for (int n = 0; n < rooms.length && least > 0; n++) {
            if (isFree(domains.roomOpen[rooms[n]], start, end)) {

                long extra = 0;
                for (int slot = start; slot < end && extra < least; ) {
                    int holder = occupancy.inRoom(rooms[n], slot);
                    extra += holder == ScheduleState.NOBODY || isBlocker[holder] ? 0 : weight[holder];
                    slot = holder == ScheduleState.NOBODY ? slot + 1 : state.end(holder);
                }
                if (extra < least && ruled) {
                    int kept = count;
                    long before = total;
                    extra = addInRoom(lecture, person, rooms[n], start, before + least) ? total - before : IMPOSSIBLE;
                    forgetFrom(kept);
                }
                if (extra < least) {
                    least = extra;
                    room = rooms[n];
                }
            }
        }
        return least < cutoff;
    }
}
