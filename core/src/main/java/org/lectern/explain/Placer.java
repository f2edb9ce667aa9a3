package org.lectern.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.lectern.engine.Deadline;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;

/**
 * Places lectures with no regard to cost, by first fit and then by ejection chains: a waiting lecture takes the place
 * whose holders weigh least, and gains weight for having had to. What is placed always obeys the rules, so any state
 * shows that its lectures fit together. It proves nothing by failing.
 */
final class Placer {
    private final Leeway leeway;
    private final Deadline deadline;
    private final Random random;
    private final Occupancy occupancy;
    private final int[] weight;
    private final Blockers blockers;
    private final BitSet waiting = new BitSet();

    Placer(Leeway leeway, Deadline deadline, long seed) {
        this.leeway = leeway;
        this.deadline = deadline;
        random = new Random(seed);
        occupancy = new Occupancy(leeway);
        weight = new int[leeway.length.length];
        Arrays.fill(weight, 1);
        blockers = new Blockers(leeway, occupancy, weight);
    }

    /** Puts the lectures that are least free to move first. */
    static Comparator<Integer> hardestFirst(Leeway leeway) {
        return Comparator.comparingDouble(k -> leeway.starts[k].cardinality()
                * Math.sqrt((double) leeway.rooms(k).cardinality() * leeway.candidates[k].length)
                / leeway.length[k]
                / (1
                        + leeway.coPresenters[k].length
                        + leeway.groupsOf.size(k)
                        + leeway.later.size(k)
                        + leeway.earlier.size(k)));
    }

    /** Makes these the lectures to be placed, and takes out any other. None may be a misfit. */
    void want(BitSet lectures) {
        Bits.without(occupancy.placed, lectures).stream().forEach(occupancy::takeOut);
        waiting.clear();
        waiting.or(lectures);
        waiting.andNot(occupancy.placed);
    }

    /** Returns the wanted lectures that have no place. The set is not to be changed. */
    BitSet waiting() {
        return waiting;
    }

    /** Returns how often a lecture has had to push others out. */
    int trouble(int lecture) {
        return weight[lecture] - 1;
    }

    Schedule schedule() {
        return occupancy.schedule();
    }

    /** Starts afresh from those placements of wanted lectures that break no rule, in their order. */
    void adopt(List<Placement> placements) {
        clear();
        for (Placement placement : placements) {
            int lecture = leeway.seminar.indexOf(Axis.LECTURE, placement.lecture());
            if (lecture >= 0 && waiting.get(lecture) && leeway.allows(placement)) {
                placeAt(lecture, placement);
            }
        }
    }

    /** Moves a placed lecture to a placement that it is allowed, if that is free. Returns whether it has moved. */
    boolean moveTo(Placement placement) {
        int lecture = leeway.seminar.indexOf(Axis.LECTURE, placement.lecture());
        if (!occupancy.placed.get(lecture) || occupancy.placement(lecture).isAt(placement)) {
            return false;
        }
        occupancy.takeOut(lecture);
        placeAt(lecture, placement);
        if (occupancy.placed.get(lecture)) {
            return true;
        }
        occupancy.put(lecture, occupancy.lecturer[lecture], occupancy.room[lecture], occupancy.start[lecture]);
        return false;
    }

    private void placeAt(int lecture, Placement placement) {
        int[] start = {leeway.seminar.indexOf(Axis.SLOT, placement.slot())};
        int[] person = {leeway.seminar.indexOf(Axis.LECTURER, placement.lecturer())};
        int[] room = {leeway.seminar.indexOf(Axis.ROOM, placement.room())};
        place(lecture, start, person, room, 1);
    }

    void clear() {
        waiting.or(occupancy.placed);
        Bits.copy(occupancy.placed).stream().forEach(occupancy::takeOut);
    }

    /** Gives each waiting lecture the first free place, the hardest lectures first or in a random order. */
    void fill(boolean shuffled) {
        List<Integer> order = new ArrayList<>(waiting.stream().boxed().toList());
        if (shuffled) {
            Collections.shuffle(order, random);
        } else {
            order.sort(hardestFirst(leeway));
        }
        for (int lecture : earlierFirst(order)) {
            if (!deadline.isOver()) {
                place(
                        lecture,
                        Bits.toArray(leeway.starts[lecture]),
                        leeway.candidates[lecture],
                        Bits.toArray(leeway.rooms(lecture)),
                        1);
            }
        }
    }

    /** Gives each waiting lecture that had a place the free one nearest in time, in its old room if that is free. */
    void fillNear(Schedule previous) {
        for (int lecture : earlierFirst(
                waiting.stream().boxed().sorted(hardestFirst(leeway)).toList())) {
            Placement old = previous.placement(
                            leeway.seminar.lectures().get(lecture).id())
                    .orElse(null);
            if (old != null && !deadline.isOver()) {
                place(
                        lecture,
                        nearest(leeway.starts[lecture].stream(), Axis.SLOT, old),
                        nearest(Arrays.stream(leeway.candidates[lecture]), Axis.LECTURER, old),
                        nearest(leeway.rooms(lecture).stream(), Axis.ROOM, old),
                        1);
            }
        }
    }

    /** Takes up to this many steps, and returns whether no lecture is left waiting. */
    boolean repair(long allowance) {
        long taken = 0;
        while (taken < allowance && step()) {
            taken++;
        }
        return waiting.isEmpty();
    }

    /** Places one waiting lecture, whatever is in its way. Returns false when none waits, or the time is up. */
    boolean step() {
        if (waiting.isEmpty() || deadline.isOver()) {
            return false;
        }
        int lecture = waiting.nextSetBit(0);
        for (int skip = random.nextInt(waiting.cardinality()); skip > 0; skip--) {
            lecture = waiting.nextSetBit(lecture + 1);
        }
        force(lecture);
        return true;
    }

    /** Places a waiting lecture where the least is in its way, and makes that wait instead. */
    void force(int lecture) {
        place(
                lecture,
                turned(Bits.toArray(leeway.starts[lecture])),
                turned(leeway.candidates[lecture]),
                turned(Bits.toArray(leeway.rooms(lecture))),
                Blockers.IMPOSSIBLE);
    }

    /** Takes the first of the lightest places, if it weighs less than the cutoff. */
    private void place(int lecture, int[] starts, int[] people, int[] rooms, long cutoff) {
        long least = cutoff;
        int bestStart = -1;
        int bestPerson = -1;
        for (int n = 0; n < starts.length && least > 0; n++) {
            for (int p = 0; p < people.length && least > 0; p++) {
                long found = blockers.weigh(lecture, people[p], starts[n], rooms, least);
                if (found < least) {
                    least = found;
                    bestStart = starts[n];
                    bestPerson = people[p];
                }
            }
        }
        if (bestStart < 0) {
            return;
        }
        blockers.weigh(lecture, bestPerson, bestStart, rooms, cutoff);
        for (int blocker : blockers.lectures()) {
            occupancy.takeOut(blocker);
            waiting.set(blocker);
        }
        occupancy.put(lecture, bestPerson, blockers.room(), bestStart);
        waiting.clear(lecture);
        weight[lecture] += least > 0 ? 1 : 0;
    }

    /** Keeps the order, except that a lecture follows those that must end before it. Lectures in a loop go last. */
    private List<Integer> earlierFirst(List<Integer> order) {
        BitSet open = Bits.copy(waiting);
        BitSet deferred = new BitSet();
        List<Integer> sorted = new ArrayList<>();
        Deque<Integer> next = new ArrayDeque<>(order);
        while (!next.isEmpty()) {
            int lecture = next.remove();
            if (Arrays.stream(leeway.earlier.of(lecture)).anyMatch(open::get)) {
                deferred.set(lecture);
                continue;
            }
            open.clear(lecture);
            sorted.add(lecture);
            for (int second : leeway.later.of(lecture)) {
                if (deferred.get(second)) {
                    deferred.clear(second);
                    next.addFirst(second);
                }
            }
        }
        deferred.stream().forEach(sorted::add);
        return sorted;
    }

    private int[] nearest(IntStream positions, Axis axis, Placement old) {
        int home = leeway.seminar.indexOf(axis, old.id(axis));
        return positions
                .boxed()
                .sorted(Comparator.comparingInt(position -> Math.abs(position - home)))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /** Begins a copy of the list at a random place, which breaks ties fairly. */
    private int[] turned(int[] list) {
        int first = random.nextInt(list.length);
        int[] turned = new int[list.length];
        System.arraycopy(list, first, turned, 0, list.length - first);
        System.arraycopy(list, 0, turned, list.length - first, first);
        return turned;
    }
}
