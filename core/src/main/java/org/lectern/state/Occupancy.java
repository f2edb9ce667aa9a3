package org.lectern.state;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.lectern.index.Counters;
import org.lectern.presolve.LectureDomains;

/** How many lectures hold each room and each person in each slot, and which. */
public final class Occupancy {
    private final LectureDomains domains;
    private final Counters counters;
    private final int slots;
    private final boolean limitsParallel;

    /** By candidacy, its people who have another lecture too, or a load that it could exceed. */
    private final int[][] people;

    /** The first counter of the rooms' timelines, of each such person's, of the running lectures and of the loads. */
    private final int ofRooms;

    private final int[] ofPerson;
    private final int running;
    private final int loads;

    /** The lecture that came last to each counter of a timeline. An undo leaves it, so it is checked when it is read. */
    private final int[] latest;

    /** For each room, at least the lectures that are in it. */
    private final BitSet[] visitors;

    Occupancy(LectureDomains domains, Counters counters) {
        this.domains = domains;
        this.counters = counters;
        slots = domains.slots;
        limitsParallel = Arrays.stream(domains.parallel).anyMatch(limit -> limit < domains.length.length);
        running = counters.allocate(slots);
        loads = counters.allocate(domains.load.length);
        ofRooms = counters.allocate((long) domains.roomOpen.length * slots);
        ofPerson = new int[domains.load.length];
        Arrays.setAll(
                ofPerson,
                person -> domains.attending.size(person) > Math.min(1, domains.load[person])
                        ? counters.allocate(slots)
                        : -1);
        latest = new int[counters.allocate(0) - ofRooms];
        people = new int[domains.candidacies.size()][];
        Arrays.setAll(
                people,
                candidacy -> Arrays.stream(domains.people(candidacy))
                        .filter(person -> ofPerson[person] >= 0)
                        .toArray());
        visitors = new BitSet[domains.roomOpen.length];
        Arrays.setAll(visitors, room -> new BitSet());
    }

    /** Returns a lecture that holds a room in a slot, or nobody. */
    public int inRoom(int room, int slot) {
        int counter = ofRooms + room * slots + slot;
        int last = latest[counter - ofRooms];
        if (counters.get(counter) == 0 || (counters.room(last) == room && runsIn(last, slot))) {
            return counters.get(counter) == 0 ? ScheduleState.NOBODY : last;
        }
        latest[counter - ofRooms] = inRoom(room).stream()
                .filter(lecture -> runsIn(lecture, slot))
                .findFirst()
                .orElseThrow();
        return latest[counter - ofRooms];
    }

    /** Returns a lecture that holds a person in a slot, or nobody. Of a person with one lecture it knows nothing. */
    public int withPerson(int person, int slot) {
        if (ofPerson[person] < 0 || counters.get(ofPerson[person] + slot) == 0) {
            return ScheduleState.NOBODY;
        }
        int last = latest[ofPerson[person] + slot - ofRooms];
        return runsIn(last, slot)
                        && Arrays.stream(people[counters.candidacy(last)]).anyMatch(one -> one == person)
                ? last
                : attendedBy(person)
                        .filter(lecture -> runsIn(lecture, slot))
                        .findFirst()
                        .orElseThrow();
    }

    /** Returns whether a person has as many lectures as they may. */
    public boolean isLoadFull(int person) {
        return counters.get(loads + person) >= domains.load[person];
    }

    public IntStream attendedBy(int person) {
        return Arrays.stream(domains.attending.of(person))
                .filter(candidacy -> counters.candidacy(domains.candidacies.lecture(candidacy)) == candidacy)
                .map(domains.candidacies::lecture);
    }

    /** Returns whether as many lectures run in a slot as may. */
    public boolean isParallelFull(int slot) {
        return limitsParallel && counters.get(running + slot) >= domains.parallel[slot];
    }

    /** Returns the lectures in a room. Do not change the set. */
    BitSet inRoom(int room) {
        for (int lecture = visitors[room].nextSetBit(0);
                lecture >= 0;
                lecture = visitors[room].nextSetBit(lecture + 1)) {
            visitors[room].set(lecture, counters.room(lecture) == room);
        }
        return visitors[room];
    }

    /** Counts a placement in, or with a sign of -1 out, and returns the change in clashes and overloads. */
    int count(int lecture, int candidacy, int room, int start, int end, int sign) {
        int excess = hold(ofRooms + room * slots, lecture, start, end, sign);
        for (int slot = start; limitsParallel && slot < end; slot++) {
            excess += counters.addOver(running + slot, domains.parallel[slot], sign);
        }
        for (int person : people[candidacy]) {
            excess += hold(ofPerson[person], lecture, start, end, sign)
                    + counters.addOver(loads + person, domains.load[person], sign);
        }
        visitors[room].set(lecture);
        return excess;
    }

    private int hold(int timeline, int lecture, int start, int end, int sign) {
        int excess = 0;
        for (int counter = timeline + start; counter < timeline + end; counter++) {
            excess += counters.addOver(counter, 1, sign);
            if (sign > 0) {
                latest[counter - ofRooms] = lecture;
            }
        }
        return excess;
    }

    private boolean runsIn(int lecture, int slot) {
        return counters.start(lecture) <= slot && slot < counters.end(lecture);
    }
}
