package org.lectern.repair;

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
import org.lectern.numeric.Bits;
import org.lectern.presolve.Companions;
import org.lectern.presolve.LectureDomains;
import org.lectern.solver.Terms;
import org.lectern.state.Objections;
import org.lectern.state.ScheduleState;

/**
 * Places lectures with no regard to cost, by first fit and then by ejection chains: a waiting lecture takes the place
 * whose holders weigh least, and gains weight for having had to. What is placed always obeys the rules, but for those
 * that more lectures could mend, which it only prefers to obey. It proves nothing by failing.
 */
public final class EjectionSearch {
    private final LectureDomains domains;
    private final Deadline deadline;
    private final Random random;
    private final ScheduleState state;
    private final Objections objections;
    private final BitSet placed = new BitSet();
    private final int[] weight;
    private final Blockers blockers;
    private final BitSet waiting = new BitSet();

    public EjectionSearch(LectureDomains domains, Deadline deadline, long seed) {
        this.domains = domains;
        this.deadline = deadline;
        random = new Random(seed);
        state = new ScheduleState(
                domains,
                domains.groupings.stream()
                        .filter(one -> one.isHard() && !Companions.isDemand(one.rule))
                        .toList(),
                Terms.PLAIN.leavingOut(domains.length.length, 0));
        objections = state.objections();
        weight = new int[domains.length.length];
        Arrays.fill(weight, 1);
        blockers = new Blockers(state, objections, weight);
    }

    /** Puts the lectures that are least free to move first. */
    public static Comparator<Integer> hardestFirst(LectureDomains domains) {
        return Comparator.comparingDouble(k -> domains.starts[k].cardinality()
                * Math.sqrt((double) domains.rooms(k).cardinality() * domains.candidates[k].length)
                / domains.length[k]
                / (1
                        + domains.coPresenters[k].length
                        + domains.groupsOf.size(k)
                        + domains.later.size(k)
                        + domains.earlier.size(k)));
    }

    /** Makes these the lectures to be placed, and takes out any other. None may be unplaceable. */
    public void want(BitSet lectures) {
        Bits.without(placed, lectures).stream().forEach(this::takeOut);
        waiting.clear();
        waiting.or(lectures);
        waiting.andNot(placed);
    }

    /** Returns the wanted lectures that have no place. The set is not to be changed. */
    public BitSet waiting() {
        return waiting;
    }

    /** Returns whether what is placed obeys every rule, and so shows that its lectures fit together. */
    public boolean isValid() {
        return state.mendableExcess() == 0;
    }

    /** Returns whether every wanted lecture is placed, and no rule is broken. */
    public boolean isSolved() {
        return waiting.isEmpty() && isValid();
    }

    /** Takes out lectures until the rest are valid, each time the one whose going mends most. */
    void makeValid() {
        while (!isValid()) {
            int worst = -1;
            long least = Long.MAX_VALUE;
            for (int lecture : Bits.toArray(placed)) {
                state.lift(lecture);
                if (state.mendableExcess() < least && domains.companions.matterTo(Bits.of(lecture))) {
                    least = state.mendableExcess();
                    worst = lecture;
                }
                state.undo();
            }
            takeOut(worst);
            waiting.set(worst);
        }
    }

    /** Returns how often a lecture has had to push others out. */
    public int ejections(int lecture) {
        return weight[lecture] - 1;
    }

    public Schedule schedule() {
        return state.schedule();
    }

    /** Starts afresh from those placements of wanted lectures that break no rule, in their order. */
    public void adopt(List<Placement> placements) {
        clear();
        for (Placement placement : placements) {
            int lecture = domains.seminar.indexOf(Axis.LECTURE, placement.lecture());
            if (lecture >= 0 && waiting.get(lecture) && domains.allows(placement)) {
                placeAt(lecture, placement);
            }
        }
    }

    /** Moves a placed lecture to a placement that it is allowed, if that is free. Returns whether it has moved. */
    boolean moveTo(Placement placement) {
        int lecture = domains.seminar.indexOf(Axis.LECTURE, placement.lecture());
        if (!placed.get(lecture) || state.placement(lecture).isAt(placement)) {
            return false;
        }
        long excess = state.mendableExcess();
        int[] was = {state.lecturer(lecture), state.room(lecture), state.start(lecture)};
        takeOut(lecture);
        placeAt(lecture, placement);
        if (placed.get(lecture)) {
            if (state.mendableExcess() <= excess) {
                return true;
            }
            takeOut(lecture);
        }
        put(lecture, was[0], was[1], was[2]);
        return false;
    }

    private void put(int lecture, int person, int room, int start) {
        state.place(lecture, person, room, start);
        state.commit();
        placed.set(lecture);
    }

    private void takeOut(int lecture) {
        state.lift(lecture);
        state.commit();
        placed.clear(lecture);
    }

    private void placeAt(int lecture, Placement placement) {
        int[] start = {domains.seminar.indexOf(Axis.SLOT, placement.slot())};
        int[] person = {domains.seminar.indexOf(Axis.LECTURER, placement.lecturer())};
        int[] room = {domains.seminar.indexOf(Axis.ROOM, placement.room())};
        place(lecture, start, person, room, 1);
    }

    public void clear() {
        waiting.or(placed);
        Bits.copy(placed).stream().forEach(this::takeOut);
    }

    /** Gives each waiting lecture the first free place, the hardest lectures first or in a random order. */
    public void fill(boolean shuffled) {
        List<Integer> order = new ArrayList<>(waiting.stream().boxed().toList());
        if (shuffled) {
            Collections.shuffle(order, random);
        } else {
            order.sort(hardestFirst(domains));
        }
        for (int lecture : earlierFirst(order)) {
            if (!deadline.isOver()) {
                place(
                        lecture,
                        Bits.toArray(domains.starts[lecture]),
                        domains.candidates[lecture],
                        Bits.toArray(domains.rooms(lecture)),
                        1);
            }
        }
    }

    /** Gives each waiting lecture that had a place the free one nearest in time, in its old room if that is free. */
    void fillNear(Schedule previous) {
        for (int lecture : earlierFirst(
                waiting.stream().boxed().sorted(hardestFirst(domains)).toList())) {
            Placement old = previous.placement(
                            domains.seminar.lectures().get(lecture).id())
                    .orElse(null);
            if (old != null && !deadline.isOver()) {
                place(
                        lecture,
                        nearest(domains.starts[lecture].stream(), Axis.SLOT, old),
                        nearest(Arrays.stream(domains.candidates[lecture]), Axis.LECTURER, old),
                        nearest(domains.rooms(lecture).stream(), Axis.ROOM, old),
                        1);
            }
        }
    }

    /** Takes up to this many steps, and returns whether no lecture is left waiting. */
    public boolean repair(long allowance) {
        long taken = 0;
        while (taken < allowance && step()) {
            taken++;
        }
        return waiting.isEmpty();
    }

    /** Places one waiting lecture, whatever is in its way. Returns false when none waits, or the time is up. */
    public boolean step() {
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
                turned(Bits.toArray(domains.starts[lecture])),
                turned(domains.candidates[lecture]),
                turned(Bits.toArray(domains.rooms(lecture))),
                Blockers.IMPOSSIBLE);
    }

    /** Takes the first of the lightest places, if it weighs less than the cutoff. */
    private void place(int lecture, int[] starts, int[] people, int[] rooms, long cutoff) {
        long least = cutoff;
        int bestStart = -1;
        int bestPerson = -1;
        long leastHarm = Long.MAX_VALUE;
        // With an excess to be mended, a free place that adds nothing to it may not be the best.
        int enough = isValid() || !domains.companions.matterTo(Bits.of(lecture)) ? 0 : -1;
        for (int n = 0; n < starts.length && (least > 0 || leastHarm > enough); n++) {
            for (int p = 0; p < people.length && (least > 0 || leastHarm > enough); p++) {
                long found = blockers.weigh(lecture, people[p], starts[n], rooms, Math.max(1, least));
                long harm = found == 0
                        ? objections.mendableChange(lecture, people[p], blockers.room(), starts[n])
                        : Long.MAX_VALUE;
                if (found < least || harm < leastHarm) {
                    least = found;
                    leastHarm = harm;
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
            takeOut(blocker);
            waiting.set(blocker);
        }
        put(lecture, bestPerson, blockers.room(), bestStart);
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
            if (Arrays.stream(domains.earlier.of(lecture)).anyMatch(open::get)) {
                deferred.set(lecture);
                continue;
            }
            open.clear(lecture);
            sorted.add(lecture);
            for (int second : domains.later.of(lecture)) {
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
        int home = domains.seminar.indexOf(axis, old.id(axis));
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
