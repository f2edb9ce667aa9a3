package org.lectern.presolve;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.lectern.check.Checker;
import org.lectern.check.Violation;
import org.lectern.index.Candidacies;
import org.lectern.index.RuleFamily;
import org.lectern.model.Availability;
import org.lectern.model.Axis;
import org.lectern.model.Before;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Rule;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.numeric.AdjacencyLists;
import org.lectern.numeric.Bits;
import org.lectern.rule.Grouping;
import org.lectern.solver.IndexedSeminar;

/**
 * Where and when each lecture could run if it were the only one, and what the rules between lectures imply, all by
 * position. This is the one place that works it out, and every solve does. Lectures that are alike share their sets, and
 * nothing here may be changed.
 */
public final class LectureDomains {
    /** Those that are in use, so that the planner, the engine and the solvers share one for each seminar. */
    private static final Map<Seminar, WeakReference<LectureDomains>> IN_USE =
            Collections.synchronizedMap(new WeakHashMap<>());

    /** A longer rule of order links only neighbours. */
    private static final int MOST_ALL_LINKED = 30;

    public final Seminar seminar;
    public final Candidacies candidacies;
    public final IndexedSeminar indexed;
    public final int slots;

    public final int[] parallel;
    public final int[] load;
    public final BitSet[] personFree;
    public final BitSet[] roomOpen;

    /** The fewest slots that each lecture fills. A count may take it to be so short wherever it starts. */
    public final int[] length;

    public final int[][] candidates;
    public final int[][] coPresenters;
    /** Each lecture's position in {@link #roomSets}. The first of those has every room. */
    public final int[] roomSet;

    public final List<BitSet> roomSets = new ArrayList<>();
    /** The starts at which a lecturer and a room are to be had. A lecture with none is unplaceable. */
    public final BitSet[] starts;

    /** For each person, the candidacies that they would attend, in order. */
    public final AdjacencyLists attending;

    /** Every rule between lectures, as it is written. */
    public final List<Grouping> groupings;

    public final FamilyMembers families;
    public final List<Exclusion> exclusions;
    public final List<Quota> quotas;
    public final Companions companions;

    /** For each lecture, the exclusions that let no other of theirs run beside it. */
    public final AdjacencyLists groupsOf;

    public final AdjacencyLists later;
    public final AdjacencyLists earlier;

    private final Map<BitSet, Integer> roomSetNumbers = new HashMap<>();
    private final Map<Long, BitSet> venueStarts = new HashMap<>();

    private final Map<List<Integer>, Rule> orderRules = new HashMap<>();
    private final Map<Boolean, CompiledSeminar> compiled = new HashMap<>();
    private @Nullable PlacementTable table;

    private LectureDomains(Seminar seminar) {
        this.seminar = seminar;
        candidacies = new Candidacies(seminar);
        indexed = IndexedSeminar.of(seminar);
        slots = indexed.slots();
        parallel = new int[slots];
        for (int slot = 0; slot < slots; slot++) {
            parallel[slot] = indexed.maxParallel(slot);
        }
        load = new int[indexed.lecturers()];
        personFree = new BitSet[load.length];
        for (int person = 0; person < load.length; person++) {
            load[person] = indexed.maxLectures(person);
            personFree[person] = free(seminar.lecturers().get(person).availability());
        }
        roomOpen = new BitSet[indexed.rooms()];
        for (int room = 0; room < roomOpen.length; room++) {
            roomOpen[room] = free(seminar.rooms().get(room).availability());
        }
        number(Bits.upTo(roomOpen.length));

        int lectures = indexed.lectures();
        length = new int[lectures];
        candidates = new int[lectures][];
        coPresenters = new int[lectures][];
        roomSet = new int[lectures];
        starts = new BitSet[lectures];
        for (int k = 0; k < lectures; k++) {
            describe(k);
        }
        attending = new AdjacencyLists(load.length);
        for (int candidacy = 0; candidacy < candidacies.size(); candidacy++) {
            for (int person : people(candidacy)) {
                attending.add(person, candidacy);
            }
        }
        families = new FamilyMembers(this);
        groupings = Grouping.all(candidacies);
        exclusions = Exclusion.all(this);
        quotas = Quota.all(this);
        companions = new Companions(groupings);
        groupsOf = new AdjacencyLists(lectures);
        later = new AdjacencyLists(lectures);
        earlier = new AdjacencyLists(lectures);
        link();
    }

    public static LectureDomains of(Seminar seminar) {
        WeakReference<LectureDomains> known = IN_USE.get(seminar);
        LectureDomains domains = known == null ? null : known.get();
        if (domains == null) {
            domains = new LectureDomains(seminar);
            IN_USE.put(seminar, new WeakReference<>(domains));
        }
        return domains;
    }

    synchronized CompiledSeminar compiled(boolean allPlaced) {
        CompiledSeminar known = compiled.get(allPlaced);
        if (known == null) {
            known = new CompiledSeminar(this, allPlaced);
            compiled.put(allPlaced, known);
        }
        return known;
    }

    public synchronized PlacementTable table() {
        table = table == null ? new PlacementTable(this) : table;
        return table;
    }

    /** Returns the lecturer and the co-presenters. */
    public int[] people(int candidacy) {
        int[] others = coPresenters[candidacies.lecture(candidacy)];
        int[] people = Arrays.copyOf(others, others.length + 1);
        people[others.length] = candidacies.lecturer(candidacy);
        return people;
    }

    /** Returns the rule by which one lecture is among another's {@link #earlier}. */
    public Rule orderRule(int first, int second) {
        return Objects.requireNonNull(orderRules.get(List.of(first, second)));
    }

    public boolean hasOrder() {
        return !orderRules.isEmpty();
    }

    /** Returns whether a lecture fills one slot wherever it fits. */
    public boolean fillsOneSlot(int lecture) {
        return seminar.lectures().get(lecture).minutes().isEmpty()
                ? length[lecture] == 1
                : stretchStarts(lecture).stream().allMatch(slot -> indexed.length(lecture, slot) == 1);
    }

    public List<String> ids(BitSet lectures) {
        return lectures.stream().mapToObj(k -> seminar.lectures().get(k).id()).toList();
    }

    /** Returns whether the seminar has a rule that {@link Companions#isDemand}. */
    public boolean hasDemands() {
        return !seminar.rules().isEmpty() && seminar.rules().stream().anyMatch(Companions::isDemand);
    }

    public LectureDomains withoutDemands() {
        return hasDemands()
                ? LectureDomains.of(
                        seminar.toBuilder().removeRules(Companions::isDemand).build())
                : this;
    }

    public BitSet everyLecture() {
        return Bits.upTo(length.length);
    }

    public BitSet lectures(List<String> ids) {
        return Bits.of(indexed.positions(Axis.LECTURE, ids));
    }

    public BitSet placeable() {
        BitSet lectures = new BitSet();
        for (int lecture = 0; lecture < length.length; lecture++) {
            lectures.set(lecture, !isUnplaceable(lecture));
        }
        return lectures;
    }

    public BitSet rooms(int lecture) {
        return roomSets.get(roomSet[lecture]);
    }

    /** Returns how many of these rooms are open in each slot. */
    public int[] openAmong(BitSet rooms) {
        int[] open = new int[slots];
        for (int room : Bits.toArray(rooms)) {
            for (int slot : Bits.toArray(roomOpen[room])) {
                open[slot]++;
            }
        }
        return open;
    }

    /** Returns the co-presenters, and the lecturer where there is no choice. */
    public int[] sureToAttend(int lecture) {
        if (candidates[lecture].length != 1) {
            return coPresenters[lecture];
        }
        int[] people = Arrays.copyOf(coPresenters[lecture], coPresenters[lecture].length + 1);
        people[people.length - 1] = candidates[lecture][0];
        return people;
    }

    /** Returns whether a lecture cannot be placed even on its own. */
    public boolean isUnplaceable(int lecture) {
        return starts[lecture].isEmpty();
    }

    /** Returns whether a placement of a known lecture breaks no rule on its own. Its other ids may be unknown. */
    public boolean allows(Placement placement) {
        int candidacy = candidacies.of(
                seminar.indexOf(Axis.LECTURE, placement.lecture()),
                seminar.indexOf(Axis.LECTURER, placement.lecturer()));
        int room = seminar.indexOf(Axis.ROOM, placement.room());
        int slot = seminar.indexOf(Axis.SLOT, placement.slot());
        return candidacy >= 0 && room >= 0 && slot >= 0 && table().allows(candidacy, room, slot);
    }

    /** Returns whether the checker finds nothing wrong with a schedule, but that it leaves lectures out. */
    public boolean keepsRules(Schedule schedule) {
        return Checker.check(seminar, schedule).violations().stream()
                .allMatch(broken -> broken.kind() == Violation.Kind.NOT_PLACED);
    }

    public BitSet free(Availability availability) {
        BitSet free = Bits.upTo(availability.available().isPresent() ? 0 : slots);
        if (availability.available().isPresent()) {
            for (String slot : availability.available().get()) {
                free.set(seminar.indexOf(Axis.SLOT, slot));
            }
        }
        for (String slot : availability.unavailable()) {
            free.clear(seminar.indexOf(Axis.SLOT, slot));
        }
        return free;
    }

    /** Returns the starts from which a lecture fills none but these slots. It may be the set itself. */
    public BitSet startsWithin(BitSet free, int lecture) {
        BitSet found = Bits.startsOfRuns(free, length[lecture]);
        if (seminar.lectures().get(lecture).minutes().isPresent()) {
            found = Bits.copy(found);
            for (int slot = found.nextSetBit(0); slot >= 0; slot = found.nextSetBit(slot + 1)) {
                found.set(slot, free.nextClearBit(slot) - slot >= indexed.length(lecture, slot));
            }
        }
        return found;
    }

    /** Returns the starts at which a candidate is free who may give a lecture at all. */
    public BitSet lecturerStarts(int lecture) {
        BitSet found = new BitSet(slots);
        for (int person : candidates[lecture]) {
            if (load[person] > 0) {
                found.or(startsWithin(personFree[person], lecture));
            }
        }
        return found;
    }

    public BitSet roomStarts(int lecture) {
        BitSet found = new BitSet(slots);
        for (int room : Bits.toArray(rooms(lecture))) {
            found.or(startsWithin(roomOpen[room], lecture));
        }
        return found;
    }

    public BitSet parallelStarts(int lecture) {
        BitSet allowed = new BitSet(slots);
        for (int slot = 0; slot < slots; slot++) {
            allowed.set(slot, parallel[slot] > 0);
        }
        return startsWithin(allowed, lecture);
    }

    public BitSet stretchStarts(int lecture) {
        BitSet found = new BitSet(slots);
        for (int slot = 0; slot < slots; slot++) {
            found.set(slot, seminar.longestFrom(slot) >= indexed.length(lecture, slot));
        }
        return found;
    }

    private void describe(int k) {
        Lecture lecture = seminar.lectures().get(k);
        length[k] = indexed.length(k);
        candidates[k] = indexed.candidates(k);
        Arrays.sort(candidates[k]);
        coPresenters[k] = indexed.coPresenters(k);
        boolean anyRoom = lecture.rooms().isEmpty()
                && lecture.pinRoom().isEmpty()
                && seminar.unsuitableRoom().isPresent();
        roomSet[k] = anyRoom ? 0 : number(Bits.of(indexed.allowedRooms(k)));

        BitSet found = lecturerStarts(k);
        found.and(venueStarts(k));
        Availability own = lecture.availability();
        if (own.available().isPresent() || !own.unavailable().isEmpty()) {
            found.and(startsWithin(free(own), k));
        }
        if (lecture.pinSlot().isPresent()) {
            found.and(Bits.of(seminar.indexOf(Axis.SLOT, lecture.pinSlot().get())));
        }
        for (int person : coPresenters[k]) {
            found.and(load[person] > 0 ? startsWithin(personFree[person], k) : new BitSet());
        }
        starts[k] = found;
    }

    private BitSet venueStarts(int lecture) {
        Long key = ((long) seminar.lectures().get(lecture).minutes().orElse(-length[lecture]) << Integer.SIZE)
                + roomSet[lecture];
        BitSet found = venueStarts.get(key);
        if (found == null) {
            found = roomStarts(lecture);
            found.and(stretchStarts(lecture));
            found.and(parallelStarts(lecture));
            venueStarts.put(key, found);
        }
        return found;
    }

    private int number(BitSet rooms) {
        Integer known = roomSetNumbers.putIfAbsent(rooms, roomSets.size());
        if (known != null) {
            return known;
        }
        roomSets.add(rooms);
        return roomSets.size() - 1;
    }

    private void link() {
        for (int group = 0; group < exclusions.size(); group++) {
            Exclusion exclusion = exclusions.get(group);
            if (exclusion.mostAtOnce == 1 && !exclusion.inEachRoom) {
                for (int lecture : Bits.toArray(exclusion.lectures)) {
                    groupsOf.add(lecture, group);
                }
            }
        }
        for (Before rule : seminar.before()) {
            if (rule.first().equals(rule.second())) {
                starts[seminar.indexOf(Axis.LECTURE, rule.first())].clear();
            }
        }
        for (Grouping grouping : groupings) {
            for (int n = 0; grouping.keepsInOrder() && n < grouping.families.size(); n++) {
                link(grouping.families.get(n));
            }
        }
    }

    private void link(RuleFamily family) {
        List<Integer> order = families.inOrder(family, families.sureMembers(family));
        for (int n = 1; n < order.size(); n++) {
            for (int first : order.subList(order.size() > MOST_ALL_LINKED ? n - 1 : 0, n)) {
                if (orderRules.putIfAbsent(List.of(first, order.get(n)), family.rule()) == null) {
                    later.add(first, order.get(n));
                    earlier.add(order.get(n), first);
                }
            }
        }
    }
}
