package org.lectern.explain.counting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;
import org.lectern.presolve.Exclusion;
import org.lectern.presolve.LectureDomains;

/** Counts, for each kind of resource, what the lectures need against what there is. */
final class Shortages {
    /** Sets of several rooms are compared in pairs, so only this many of them are counted slot by slot. */
    private static final int MOST_ROOM_SETS = 64;

    private final LectureDomains domains;
    private final BitSet[] starts;
    private final int[] lectures;
    private final int[] oneEach;
    private final AdjacencyLists attended;
    private final List<Obstacle> found = new ArrayList<>();
    /** The lectures already blamed for the kind of resource at hand, so that one cause is not told twice. */
    private final BitSet told = new BitSet();

    Shortages(LectureDomains domains, BitSet[] starts, BitSet lectures) {
        this.domains = domains;
        this.starts = starts;
        this.lectures = Bits.toArray(lectures);
        oneEach = new int[domains.slots];
        Arrays.fill(oneEach, 1);
        attended = new AdjacencyLists(domains.load.length);
        for (int lecture : this.lectures) {
            for (int person : domains.sureToAttend(lecture)) {
                attended.add(person, lecture);
            }
        }
    }

    List<Obstacle> obstacles() {
        eachPerson();
        peopleTogether();
        apartGroups();
        rooms();
        places();
        idleTime();
        told.clear();
        found.forEach(obstacle -> told.or(obstacle.lectures()));
        Quotas.exceeded(domains, starts, Bits.of(lectures)).forEach(this::report);
        return found;
    }

    private void eachPerson() {
        for (int person = 0; person < attended.owners(); person++) {
            if (attended.size(person) > 1) {
                told.clear();
                count(new SharedResource(SharedResource.Shared.PERSON, Bits.of(person), attended.of(person), oneEach));
            }
        }
    }

    private void peopleTogether() {
        int[] time = sizes(domains.personFree);
        int[] most = new int[time.length];
        for (int person = 0; person < time.length; person++) {
            most[person] = Math.min(domains.load[person], time[person]);
        }
        told.clear();
        for (Deficit deficit : sharePeople(most, false)) {
            int first = deficit.supplies().nextSetBit(0);
            if (deficit.supplies().cardinality() > 1 || domains.load[first] <= time[first]) {
                report(new PeopleWords(domains).load(deficit));
            }
        }
        boolean anyLong = false;
        for (int lecture : lectures) {
            anyLong |= domains.length[lecture] > 1;
        }
        for (Deficit deficit : anyLong ? sharePeople(time, true) : List.<Deficit>of()) {
            if (deficit.supplies().cardinality() > 1) {
                report(new PeopleWords(domains).peoplesTime(deficit));
            }
        }
    }

    private List<Deficit> sharePeople(int[] capacity, boolean inSlots) {
        BipartiteMatching matching = new BipartiteMatching(capacity);
        for (int lecture : lectures) {
            int amount = inSlots ? domains.length[lecture] : 1;
            matching.claim(lecture, amount, domains.candidates[lecture]);
            for (int person : domains.coPresenters[lecture]) {
                matching.claim(lecture, amount, person);
            }
        }
        return matching.deficits();
    }

    private void apartGroups() {
        BitSet all = Bits.of(lectures);
        List<int[]> cliques = new ArrayList<>();
        for (Exclusion exclusion : domains.exclusions) {
            int[] members = Bits.toArray(Bits.both(exclusion.lectures, all));
            if (!exclusion.inEachRoom && members.length > exclusion.mostAtOnce) {
                int[] turns = new int[domains.slots];
                Arrays.fill(turns, exclusion.mostAtOnce);
                told.clear();
                count(new SharedResource(SharedResource.Shared.APART, new BitSet(), members, turns, exclusion.rule));
                if (exclusion.isList) {
                    cliques.add(members);
                }
            }
        }
        if (!cliques.isEmpty() && found.isEmpty()) {
            growCliques(cliques);
        }
    }

    /** A group that lies within the sets grown so far is passed over, which keeps the sets fewer than the lectures. */
    private void growCliques(List<int[]> groups) {
        DisjunctiveCliques cliques = new DisjunctiveCliques(domains, Bits.of(lectures), attended);
        BitSet covered = new BitSet();
        for (int[] group : groups) {
            if (!Bits.isWithin(Bits.of(group), covered)) {
                BitSet set = cliques.grown(group);
                if (set.cardinality() > group.length) {
                    covered.or(set);
                    count(new SharedResource(SharedResource.Shared.CLIQUE, new BitSet(), Bits.toArray(set), oneEach));
                }
            }
        }
    }

    /** Where lectures do not fit even without the time that rules leave idle, this is told only if it asks for more. */
    private void idleTime() {
        List<Exclusion> exclusions = new ArrayList<>();
        boolean anyAlone = false;
        for (Exclusion exclusion : domains.exclusions) {
            anyAlone |= exclusion.runsAlone();
            if (exclusion.changeover() > 0) {
                exclusions.add(exclusion);
            }
        }
        if (anyAlone) {
            exclusions.add(Exclusion.ofRooms(domains.everyLecture()));
        }
        for (Exclusion exclusion : exclusions) {
            for (Obstacle obstacle :
                    new PaddedPacking(domains, starts, exclusion).among(Bits.of(lectures), MOST_ROOM_SETS)) {
                if (found.stream()
                        .noneMatch(known -> known.leastOut() >= obstacle.leastOut()
                                && known.lectures().intersects(obstacle.lectures()))) {
                    found.add(obstacle);
                }
            }
        }
    }

    private void rooms() {
        told.clear();
        List<BitSet> sets = domains.roomSets;
        if (sets.size() == 1) {
            return;
        }
        AdjacencyLists users = new AdjacencyLists(sets.size());
        BipartiteMatching matching = new BipartiteMatching(sizes(domains.roomOpen));
        for (int lecture : lectures) {
            users.add(domains.roomSet[lecture], lecture);
            if (domains.roomSet[lecture] > 0) {
                matching.claim(lecture, domains.length[lecture], domains.rooms(lecture));
            }
        }
        List<BitSet> larger = new ArrayList<>();
        for (int set = 1; set < sets.size(); set++) {
            int size = sets.get(set).cardinality();
            if (size == 1 && users.size(set) > 1) {
                count(new SharedResource(
                        SharedResource.Shared.ROOMS, sets.get(set), users.of(set), domains.openAmong(sets.get(set))));
            } else if (size > 1 && users.size(set) > 0 && larger.size() < MOST_ROOM_SETS) {
                larger.add(sets.get(set));
            }
        }
        for (Deficit deficit : matching.deficits()) {
            larger.add(deficit.supplies());
        }
        for (BitSet rooms : larger) {
            if (!rooms.equals(sets.get(0))) {
                count(new SharedResource(
                        SharedResource.Shared.ROOMS, rooms, confinedTo(rooms, users), domains.openAmong(rooms)));
            }
        }
    }

    private int[] confinedTo(BitSet rooms, AdjacencyLists users) {
        BitSet confined = new BitSet();
        for (int set = 1; set < users.owners(); set++) {
            if (users.size(set) > 0 && Bits.isWithin(domains.roomSets.get(set), rooms)) {
                Bits.add(confined, users.of(set));
            }
        }
        return Bits.toArray(confined);
    }

    private void places() {
        for (Obstacle obstacle : found) {
            told.or(obstacle.lectures());
        }
        BitSet sets = new BitSet();
        BitSet people = new BitSet();
        for (int lecture : lectures) {
            sets.set(domains.roomSet[lecture]);
            Bits.add(people, domains.candidates[lecture]);
        }
        BitSet rooms = new BitSet();
        for (int set : Bits.toArray(sets)) {
            rooms.or(domains.roomSets.get(set));
        }
        int[] places = domains.openAmong(rooms);
        int[] lecturers = Bits.toArray(people);
        for (int slot = 0; slot < places.length; slot++) {
            places[slot] = freeAmong(lecturers, slot, Math.min(places[slot], domains.parallel[slot]));
        }
        count(new SharedResource(SharedResource.Shared.PLACES, rooms, lectures, places));
    }

    private int freeAmong(int[] people, int slot, int enough) {
        int free = 0;
        for (int n = 0; n < people.length && free < enough; n++) {
            free += domains.personFree[people[n]].get(slot) ? 1 : 0;
        }
        return free;
    }

    private static int[] sizes(BitSet[] sets) {
        int[] sizes = new int[sets.length];
        for (int n = 0; n < sets.length; n++) {
            sizes[n] = sets[n].cardinality();
        }
        return sizes;
    }

    private void count(SharedResource resource) {
        for (Obstacle obstacle : new CapacityCheck(domains, starts, resource).obstacles()) {
            report(obstacle);
        }
    }

    private void report(Obstacle obstacle) {
        if (!Bits.isWithin(obstacle.lectures(), told)) {
            told.or(obstacle.lectures());
            found.add(obstacle);
        }
    }
}
