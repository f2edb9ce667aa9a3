package org.lectern.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.index.Candidacies;
import org.lectern.index.Loads;
import org.lectern.index.Places;
import org.lectern.index.RuleFamily;
import org.lectern.model.Availability;
import org.lectern.model.Axis;
import org.lectern.model.CostTable;
import org.lectern.model.InvalidSeminarException;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Room;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;
import org.lectern.model.Slot;
import org.lectern.numeric.Bits;
import org.lectern.rule.Grouping;

/**
 * Says in the basic model's terms what it can of the rules that limit a number of lectures: as a person's load, a
 * parallel limit, an availability, a list of rooms, or a cost of one placement.
 */
final class Restatement {
    private static final int MOST_CELLS = 4_000_000;

    private final LectureDomains domains;
    private final Seminar seminar;
    private final Candidacies candidacies;
    private final int[] loads;
    private final int[] parallel;
    private final Map<Integer, BitSet> lectureAway = new HashMap<>();
    private final Map<Integer, BitSet> personAway = new HashMap<>();
    private final Map<Integer, BitSet> roomAway = new HashMap<>();
    private final Map<Integer, BitSet> barredRooms = new HashMap<>();
    private final Map<List<Axis>, long[]> tables = new LinkedHashMap<>();
    private boolean changed;

    Restatement(LectureDomains domains) {
        this.domains = domains;
        seminar = domains.seminar;
        candidacies = domains.candidacies;
        loads = domains.load.clone();
        parallel = domains.parallel.clone();
    }

    /** Takes in the families that it can restate, and returns the others. */
    Grouping absorb(Grouping grouping) {
        Rule rule = grouping.rule;
        if ((rule.kind() != Rule.Kind.AT_MOST && rule.kind() != Rule.Kind.APART)
                || rule.minutes().isPresent()
                || seminar.rules().isEmpty()) {
            return grouping;
        }
        List<RuleFamily> rest = new ArrayList<>();
        for (RuleFamily family : grouping.families) {
            int count = Loads.amount(rule);
            boolean absorbed = count > 0
                    ? grouping.isHard() && limit(grouping.places, family, count)
                    : grouping.isHard() ? forbid(grouping.places, family) : charge(grouping.places, family);
            changed |= absorbed;
            if (!absorbed) {
                rest.add(family);
            }
        }
        return grouping.with(rest);
    }

    /** Returns the seminar with what was taken in and no rules between lectures, unless nothing was. */
    Optional<Seminar> build() {
        if (!changed) {
            return Optional.empty();
        }
        List<Slot> slots = new ArrayList<>(seminar.slots());
        for (int slot = 0; slot < parallel.length; slot++) {
            if (parallel[slot] < domains.parallel[slot]) {
                slots.set(
                        slot,
                        slots.get(slot).toBuilder().maxParallel(parallel[slot]).build());
            }
        }
        Seminar.Builder copy = bare(seminar, slots)
                .changeLectures(this::narrowed)
                .changeLecturers(this::narrowed)
                .changeRooms(this::narrowed);
        tables.forEach((axes, cells) -> copy.costs(CostTable.dense(axes, cells, seminar.decimals())));
        try {
            return Optional.of(copy.build());
        } catch (InvalidSeminarException tablesCouldOverflow) {
            return Optional.empty();
        }
    }

    /** Starts a copy on these slots with all costs of placements, and no rule between lectures. */
    static Seminar.Builder bare(Seminar seminar, List<Slot> slots) {
        Seminar.Builder copy = SubSeminar.settingsOf(seminar).minDecimals(seminar.decimals());
        seminar.unsuitableRoom().ifPresent(copy::unsuitableRoom);
        slots.forEach(copy::slot);
        seminar.rooms().forEach(copy::room);
        seminar.lecturers().forEach(copy::lecturer);
        seminar.lectures().forEach(copy::lecture);
        seminar.costs().forEach(copy::costs);
        return copy;
    }

    private boolean limit(Places places, RuleFamily family, int count) {
        int person = domains.families.personOf(family);
        if (person >= 0 && !places.useRoom() && !places.useTime()) {
            loads[person] = Math.min(loads[person], count);
            return true;
        }
        if (!isEveryone(family) || !places.areSomeSlots()) {
            return false;
        }
        for (int slot = 0; slot < parallel.length; slot++) {
            parallel[slot] = places.ofSlot(slot) < 0 ? parallel[slot] : Math.min(parallel[slot], count);
        }
        return true;
    }

    private boolean forbid(Places places, RuleFamily family) {
        BitSet lectures = domains.families.sureMembers(family);
        boolean sure = lectures.cardinality() == family.lectures();
        BitSet picked = new BitSet();
        for (int room = 0; room < domains.roomOpen.length; room++) {
            picked.set(room, places.ofRoom(room) >= 0);
        }
        BitSet away = places.picksSessions() ? null : slotsAway(places, family);
        boolean everywhere = picked.cardinality() == domains.roomOpen.length;
        if (away == null) {
            return false;
        } else if (everywhere && domains.families.personOf(family) >= 0) {
            note(personAway, Bits.of(domains.families.personOf(family)), away);
        } else if (isEveryone(family)) {
            note(roomAway, picked, away);
        } else if (sure && everywhere) {
            note(lectureAway, lectures, away);
        } else if (sure && away.cardinality() == domains.slots) {
            note(barredRooms, lectures, picked);
        } else {
            return false;
        }
        return true;
    }

    /** Returns slots such that a member is picked just when it fills one of them, if there are any such. */
    private @Nullable BitSet slotsAway(Places places, RuleFamily family) {
        BitSet away = Bits.upTo(domains.slots);
        List<int[]> picked = new ArrayList<>();
        Set<Integer> durations = new HashSet<>();
        for (int candidacy : family.members()) {
            Lecture lecture = seminar.lectures().get(candidacies.lecture(candidacy));
            boolean fresh = durations.add(lecture.minutes().orElse(-lecture.length()));
            for (int start = 0; fresh && start < domains.slots; start++) {
                int length = seminar.length(lecture, start);
                if (length <= seminar.longestFrom(start) && places.timesPicked(start, start + length) > 0) {
                    picked.add(new int[] {start, start + length});
                } else if (length <= seminar.longestFrom(start)) {
                    away.clear(start, start + length);
                }
            }
        }
        return picked.stream().allMatch(span -> !away.get(span[0], span[1]).isEmpty()) ? away : null;
    }

    /** The table gets as few axes as it can, as that is what tells whether the costs are a flow. */
    private boolean charge(Places places, RuleFamily family) {
        boolean ofLength = places.useSlots()
                && Arrays.stream(family.members())
                        .anyMatch(candidacy -> !domains.fillsOneSlot(candidacies.lecture(candidacy)));
        int person = domains.families.personOf(family);
        List<Axis> axes = new ArrayList<>();
        if (!ofLength
                && person >= 0
                && Arrays.stream(family.members()).allMatch(one -> candidacies.lecturer(one) == person)) {
            axes.add(Axis.LECTURER);
        } else if (ofLength || !isEveryone(family) || !(places.useRoom() || places.useTime())) {
            axes.addAll(domains.families.isSure(family) ? List.of(Axis.LECTURE) : List.of(Axis.LECTURE, Axis.LECTURER));
        }
        int rooms = places.useRoom() ? domains.roomOpen.length : 1;
        int slots = places.useTime() ? domains.slots : 1;
        List<Axis> owners = List.copyOf(axes);
        axes.addAll(places.useRoom() ? List.of(Axis.ROOM) : List.of());
        axes.addAll(places.useTime() ? List.of(Axis.SLOT) : List.of());
        double size =
                axes.stream().mapToDouble(axis -> seminar.ids(axis).size()).reduce(1, (a, b) -> a * b);
        if (size > MOST_CELLS || size == 0 || domains.slots == 0 || domains.roomOpen.length == 0) {
            return false;
        }
        long[] cells = tables.computeIfAbsent(axes, unused -> new long[(int) size]);
        Set<Integer> charged = new HashSet<>();
        for (int candidacy : family.members()) {
            int lecture = candidacies.lecture(candidacy);
            int owner = owners.contains(Axis.LECTURE) ? lecture : 0;
            owner = owners.contains(Axis.LECTURER) ? owner * loads.length + candidacies.lecturer(candidacy) : owner;
            for (int cell = charged.add(owner) ? 0 : rooms * slots; cell < rooms * slots; cell++) {
                int start = cell % slots;
                int end = start
                        + (ofLength
                                ? Math.min(domains.indexed.length(lecture, start), domains.seminar.longestFrom(start))
                                : 1);
                cells[owner * rooms * slots + cell] += family.weight() * places.all(cell / slots, start, end).length;
            }
        }
        return true;
    }

    private boolean isEveryone(RuleFamily family) {
        return family.members().length == candidacies.size();
    }

    private static void note(Map<Integer, BitSet> barred, BitSet owners, BitSet more) {
        owners.stream()
                .forEach(owner ->
                        barred.computeIfAbsent(owner, unused -> new BitSet()).or(more));
    }

    private Lecture narrowed(Lecture lecture) {
        int position = seminar.indexOf(Axis.LECTURE, lecture.id());
        Lecture.Builder copy = lecture.toBuilder().unavailable(away(lecture.availability(), lectureAway.get(position)));
        BitSet barred = barredRooms.get(position);
        if (barred != null) {
            copy.rooms(Bits.without(domains.rooms(position), barred).stream()
                    .mapToObj(seminar.ids(Axis.ROOM)::get)
                    .toList());
        }
        return copy.build();
    }

    private Lecturer narrowed(Lecturer person) {
        int position = seminar.indexOf(Axis.LECTURER, person.id());
        Lecturer.Builder copy = person.toBuilder().unavailable(away(person.availability(), personAway.get(position)));
        return (loads[position] < domains.load[position] ? copy.maxLectures(loads[position]) : copy).build();
    }

    private Room narrowed(Room room) {
        return room.toBuilder()
                .unavailable(away(room.availability(), roomAway.get(seminar.indexOf(Axis.ROOM, room.id()))))
                .build();
    }

    private Set<String> away(Availability availability, @Nullable BitSet more) {
        Set<String> slots = new LinkedHashSet<>(availability.unavailable());
        if (more != null) {
            more.stream().forEach(slot -> slots.add(seminar.slots().get(slot).id()));
        }
        return slots;
    }
}
