package org.lectern.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.lectern.text.Words;

/** Words which of the three limits on a slot's places (parallel lectures, rooms, lecturers) are the tightest. */
final class PlaceLimits {
    private final Leeway leeway;
    private final Names names;
    private final Pool pool;
    private final BitSet people = new BitSet();
    private final BitSet slots;

    PlaceLimits(Leeway leeway, Pool pool, BitSet lectures, BitSet slots) {
        this.leeway = leeway;
        this.pool = pool;
        this.slots = slots;
        names = new Names(leeway);
        lectures.stream().forEach(lecture -> people.or(Bits.of(leeway.candidates[lecture])));
    }

    /** Returns a clause, and adds the changes that would make more places. */
    String words(List<String> remedies) {
        List<String> limits = new ArrayList<>();
        BitSet rest = Bits.copy(slots);
        IntUnaryOperator open = slot -> (int) pool.owners.stream()
                .filter(room -> leeway.roomOpen[room].get(slot))
                .count();
        BitSet byRooms = binding(open);
        BitSet byLimit = binding(slot -> leeway.parallel[slot] < leeway.length.length ? leeway.parallel[slot] : -1);
        if (!byLimit.isEmpty() && (byLimit.equals(byRooms) || !Bits.isWithin(byLimit, byRooms))) {
            limits.add("the parallel limit allows " + atMost(byLimit, "lecture") + " at once");
            remedies.add("raise the parallel limit");
        }
        if (!byRooms.isEmpty() && (byLimit.equals(byRooms) || !Bits.isWithin(byRooms, byLimit))) {
            String named = pool.owners.cardinality() > Names.FEW ? "" : " (" + names.anyRoom(pool.owners) + ")";
            limits.add("they have " + atMost(byRooms, "open room") + named);
            remedies.add("add a room");
        }
        rest.andNot(byRooms);
        rest.andNot(byLimit);
        if (!rest.isEmpty()) {
            String named = people.cardinality() > Names.FEW ? "" : " (" + names.anyPerson(people) + ")";
            limits.add("they have " + atMost(rest, "free lecturer") + named);
            remedies.add("add a lecturer to one of them");
        }
        boolean everywhere = limits.size() == 1 || (byLimit.equals(byRooms) && rest.isEmpty());
        return everywhere ? Words.and(limits) : "at times " + String.join(", and at times ", limits);
    }

    private BitSet binding(IntUnaryOperator limit) {
        return Bits.of(slots.stream()
                .filter(slot -> limit.applyAsInt(slot) == pool.capacity[slot])
                .toArray());
    }

    private String atMost(BitSet among, String noun) {
        IntSummaryStatistics places =
                among.stream().map(slot -> pool.capacity[slot]).summaryStatistics();
        return (places.getMin() == places.getMax() ? "only " : "only " + places.getMin() + " to ")
                + Names.count(places.getMax(), noun);
    }
}
