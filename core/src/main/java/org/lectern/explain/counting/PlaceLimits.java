package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.lectern.explain.words.Names;
import org.lectern.numeric.Bits;
import org.lectern.presolve.LectureDomains;

/** Words which of the three limits on a slot's places (rooms, parallel lectures, lecturers) are the tightest. */
final class PlaceLimits {
    private final LectureDomains domains;
    private final Names names;
    private final SharedResource resource;
    private final BitSet people = new BitSet();
    private final BitSet slots;

    PlaceLimits(LectureDomains domains, SharedResource resource, BitSet lectures, BitSet slots) {
        this.domains = domains;
        this.resource = resource;
        this.slots = slots;
        names = new Names(domains);
        lectures.stream().forEach(lecture -> Bits.add(people, domains.candidates[lecture]));
    }

    /** Returns a clause, and adds the changes that would make more places. */
    String words(List<String> remedies) {
        BitSet byRooms = binding(slot -> (int) resource.owners.stream()
                .filter(room -> domains.roomOpen[room].get(slot))
                .count());
        BitSet byLimit = binding(slot -> domains.parallel[slot] < domains.length.length ? domains.parallel[slot] : -1);
        if (byRooms.equals(slots) && byLimit.equals(slots)) {
            remedies.add("add a room and raise the parallel limit");
            return rooms(slots) + " and " + limit(slots);
        }
        // A slot in which both bind is told with the one that binds elsewhere too.
        if (Bits.isWithin(byRooms, byLimit)) {
            byRooms.clear();
        }
        byLimit.andNot(byRooms);
        BitSet byPeople = Bits.without(Bits.without(slots, byRooms), byLimit);
        List<String> limits = new ArrayList<>();
        if (!byRooms.isEmpty()) {
            limits.add(rooms(byRooms) + when(byRooms));
            remedies.add("add a room");
        }
        if (!byLimit.isEmpty()) {
            limits.add(limit(byLimit) + when(byLimit));
            remedies.add("raise the parallel limit");
        }
        if (!byPeople.isEmpty()) {
            String named = people.cardinality() > Names.FEW ? "" : " (" + names.anyPerson(people) + ")";
            limits.add("they have " + atMost(byPeople, "free lecturer") + named + when(byPeople));
            remedies.add("add a lecturer to one of them");
        }
        return String.join(", and ", limits);
    }

    private String rooms(BitSet among) {
        String named = resource.owners.cardinality() > Names.FEW ? "" : " (" + names.anyRoom(resource.owners) + ")";
        return "they have " + atMost(among, "open room") + named;
    }

    private String limit(BitSet among) {
        return "the parallel limit allows " + atMost(among, "lecture") + " at once";
    }

    private String when(BitSet among) {
        if (among.equals(slots)) {
            return "";
        }
        return " in " + (among.cardinality() <= 2 ? names.slots(among) : among.cardinality() + " of the slots");
    }

    private BitSet binding(IntUnaryOperator limit) {
        return Bits.of(slots.stream()
                .filter(slot -> limit.applyAsInt(slot) == resource.capacity[slot])
                .toArray());
    }

    private String atMost(BitSet among, String noun) {
        IntSummaryStatistics places =
                among.stream().map(slot -> resource.capacity[slot]).summaryStatistics();
        int spread = places.getMax() - places.getMin();
        return "only " + (spread == 0 ? "" : places.getMin() + (spread == 1 ? " or " : " to "))
                + Names.count(places.getMax(), noun);
    }
}
