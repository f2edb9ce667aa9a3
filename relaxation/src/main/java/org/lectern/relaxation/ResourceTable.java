package org.lectern.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lectern.index.BusyUntil;
import org.lectern.index.RuleFamily;
import org.lectern.index.SlotNumbers;
import org.lectern.numeric.IntList;
import org.lectern.presolve.CompiledSeminar;
import org.lectern.presolve.LectureDomains;
import org.lectern.rule.Grouping;
import org.lectern.solver.Terms;

/**
 * The rules that limit sums of placements, as numbered resources with capacities. A wish is a resource whose overflow has
 * a penalty. Most resources come in a <em>timeline</em>, with one for each slot.
 */
final class ResourceTable {
    /** The penalty of a resource that must not overflow. */
    static final long HARD = Long.MAX_VALUE;

    static final int ABSENT = -1;

    /**
     * The resources in a row that a lecture uses, counted from the first: for each start, from one up to another.
     *
     * @param byRoom what each room adds to the first, or a negative number where it uses none; empty where rooms are alike
     */
    @SuppressWarnings("ArrayRecordComponent") // It is never compared, and its arrays are read in the innermost loop.
    record ResourceUse(int first, int[] from, int[] to, int[] byRoom) {
        ResourceUse at(int other) {
            return new ResourceUse(other, from, to, byRoom);
        }
    }

    private static final int[] ALIKE = {};

    /** The timeline of each room class, and the slot up to which each lecture holds it from each start. */
    final int[] roomClassLine;

    final BusyUntil roomUntil;

    /** The timeline of each person, or absent. */
    final int[] personLine;

    /** The resource that counts each person's lectures, or absent. */
    final int[] load;

    /** What each lecture uses whoever gives it and wherever, and what each candidacy uses beyond that. */
    final List<List<ResourceUse>> ofLecture;

    final List<List<ResourceUse>> ofCandidacy;

    /** What each candidacy uses that depends on the room, and all those resources. */
    final List<List<ResourceUse>> inRooms;

    final BitSet ofRooms = new BitSet();

    final int unplaced;
    final int moves;
    final int[] capacity;

    /** The cost in fixed point of each unit over the capacity. */
    final long[] penalty;

    private final LectureDomains domains;
    private final RoomClasses roomClasses;
    private final BusyUntil ends;
    private final int[] starts;
    private final IntList capacities = new IntList(1024);
    private final List<long[]> wishes = new ArrayList<>();

    ResourceTable(CompiledSeminar compiled, RoomClasses roomClasses, Terms terms, CostScale scale) {
        this.roomClasses = roomClasses;
        domains = compiled.domains;
        ends = new BusyUntil(domains.seminar, 0);
        roomUntil = compiled.changeover == 0 ? ends : new BusyUntil(domains.seminar, compiled.changeover);
        starts = SlotNumbers.of(domains.seminar, "slot");
        roomClassLine = new int[roomClasses.count()];
        personLine = new int[domains.load.length];
        load = new int[domains.load.length];
        ofLecture = noneFor(domains.length.length);
        ofCandidacy = noneFor(domains.candidacies.size());
        inRooms = noneFor(domains.candidacies.size());
        for (int roomClass = 0; roomClass < roomClassLine.length; roomClass++) {
            roomClassLine[roomClass] = add(domains.slots, roomClasses.size(roomClass));
        }
        addPeople();
        addParallelLimit();
        for (Grouping grouping : compiled.resources) {
            if (grouping.keepsInOrder()) {
                addOrder(grouping, terms.maxUnplaced() == 0);
            } else {
                addGroups(grouping);
            }
        }
        unplaced = single(terms.maxUnplaced(), domains.length.length);
        moves = single(terms.maxMoves(), terms.previous().placements().size());
        capacity = capacities.toArray();
        penalty = new long[capacity.length];
        Arrays.fill(penalty, HARD);
        for (long[] wish : wishes) {
            Arrays.fill(penalty, (int) wish[0], (int) wish[1], scale.scaled(wish[2]));
        }
    }

    int count() {
        return capacity.length;
    }

    /** Adds the resources that a placement uses, but for that of moves. */
    void addUses(int lecture, int lecturer, int roomClass, int start, IntList uses) {
        int candidacy = domains.candidacies.of(lecture, lecturer);
        addStretch(roomClassLine[roomClass], start, roomUntil.of(lecture, start), uses);
        addStretch(personLine[lecturer], start, ends.of(lecture, start), uses);
        addStretch(load[lecturer], 0, 1, uses);
        addAll(ofLecture.get(lecture), 0, start, uses);
        addAll(ofCandidacy.get(candidacy), 0, start, uses);
        addAll(inRooms.get(candidacy), roomClasses.room(roomClass, 0), start, uses);
    }

    private static void addAll(List<ResourceUse> some, int room, int start, IntList uses) {
        for (int n = 0; n < some.size(); n++) {
            ResourceUse use = some.get(n);
            int offset = use.byRoom.length == 0 ? 0 : use.byRoom[room];
            addStretch(offset < 0 ? ABSENT : use.first + offset, use.from[start], use.to[start], uses);
        }
    }

    private static void addStretch(int line, int from, int to, IntList uses) {
        for (int slot = from; line != ABSENT && slot < to; slot++) {
            uses.add(line + slot);
        }
    }

    private void addPeople() {
        int[] demand = new int[load.length];
        for (int lecture = 0; lecture < domains.length.length; lecture++) {
            for (int person : domains.candidates[lecture]) {
                demand[person]++;
            }
            for (int person : domains.coPresenters[lecture]) {
                demand[person]++;
            }
        }
        for (int person = 0; person < demand.length; person++) {
            boolean canClash = demand[person] > 1 && domains.load[person] > 1 && domains.roomOpen.length > 1;
            personLine[person] = canClash ? add(domains.slots, 1) : ABSENT;
            load[person] = single(domains.load[person], demand[person]);
        }
        int[] zeros = new int[domains.slots];
        int[] ones = new int[domains.slots];
        Arrays.fill(ones, 1);
        for (int lecture = 0; lecture < domains.length.length; lecture++) {
            for (int person : domains.coPresenters[lecture]) {
                use(lecture, personLine[person], starts, ends.of(lecture));
                use(lecture, load[person], zeros, ones);
            }
        }
    }

    private void addParallelLimit() {
        boolean binds = false;
        for (int limit : domains.parallel) {
            binds |= limit < Math.min(domains.roomOpen.length, domains.length.length);
        }
        if (binds) {
            int line = capacities.size();
            int[] open = domains.openAmong(domains.roomSets.get(0));
            for (int slot = 0; slot < open.length; slot++) {
                // A limit that the open rooms already keep would only share their prices.
                capacities.add(domains.parallel[slot] < open[slot] ? domains.parallel[slot] : domains.length.length);
            }
            for (int lecture = 0; lecture < domains.length.length; lecture++) {
                use(lecture, line, starts, ends.of(lecture));
            }
        }
    }

    /** Two lectures meet on a slot's resource exactly when the second starts before the first has ended. */
    private void addOrder(Grouping grouping, boolean allPlaced) {
        int[] zeros = new int[domains.slots];
        int[] last = new int[domains.slots];
        Arrays.fill(last, domains.slots);
        for (RuleFamily family : grouping.families) {
            List<Integer> order = domains.families.inOrder(family, domains.families.sureMembers(family));
            for (int second = 1; second < order.size(); second++) {
                for (int first : order.subList(allPlaced ? second - 1 : 0, second)) {
                    int line = add(domains.slots, 1);
                    use(first, line, zeros, ends.of(first));
                    use(order.get(second), line, starts, last);
                }
            }
        }
    }

    private void addGroups(Grouping grouping) {
        GroupUses uses = new GroupUses(grouping, ends);
        for (RuleFamily family : grouping.families) {
            int first = add(uses.size, uses.capacity);
            if (!grouping.isHard()) {
                wishes.add(new long[] {first, capacities.size(), family.weight()});
            }
            ofRooms.set(first, capacities.size(), grouping.places.useRoom());
            BitSet sure = domains.families.sureMembers(family);
            for (int candidacy : family.members()) {
                int lecture = domains.candidacies.lecture(candidacy);
                boolean chosen =
                        Arrays.binarySearch(domains.candidates[lecture], domains.candidacies.lecturer(candidacy)) == 0;
                if (grouping.places.useRoom() || !sure.get(lecture)) {
                    (grouping.places.useRoom() ? inRooms : ofCandidacy)
                            .get(candidacy)
                            .add(uses.of(lecture).at(first));
                } else if (chosen) {
                    ofLecture.get(lecture).add(uses.of(lecture).at(first));
                }
            }
        }
    }

    private void use(int lecture, int first, int[] from, int[] to) {
        if (first != ABSENT) {
            ofLecture.get(lecture).add(new ResourceUse(first, from, to, ALIKE));
        }
    }

    /** Adds so many resources of one capacity, and returns the first. */
    private int add(int count, int capacityOfEach) {
        for (int n = 0; n < count; n++) {
            capacities.add(capacityOfEach);
        }
        return capacities.size() - count;
    }

    private int single(int limit, int demand) {
        return limit >= demand ? ABSENT : add(1, limit);
    }

    private static List<List<ResourceUse>> noneFor(int owners) {
        List<List<ResourceUse>> lists = new ArrayList<>(owners);
        for (int n = 0; n < owners; n++) {
            lists.add(new ArrayList<>(0));
        }
        return lists;
    }
}
