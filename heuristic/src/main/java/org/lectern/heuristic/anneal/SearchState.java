package org.lectern.heuristic.anneal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.lectern.heuristic.gain.GainTables;
import org.lectern.presolve.PlacementTable;
import org.lectern.solver.Terms;
import org.lectern.state.ScheduleState;

/**
 * One thread's schedule, and the move that is being tried on it. No room ever holds two lectures at once and no lecture
 * is where its own rules forbid. Lectures may be left out, and other rules broken.
 */
final class SearchState {
    static final int NONE = -1;

    final Geometry geometry;
    final Relations relations;
    final Terms terms;
    final Blocks blocks;
    final PlacementTable table;
    final @Nullable GainTables gains;
    final @Nullable OverlapCosts overlapCosts;

    /** Where each lecture is, without the move. */
    final int[] lecturers;

    final int[] candidacies;
    final int[] rooms;
    final int[] starts;

    /** What the gain tables leave. There is none where that is only what each placement costs. */
    private final @Nullable ScheduleState rest;

    /** The cost and the broken rules without the move, and what the move adds to them beside the rest. */
    private long cost;

    private long broken;
    private long costChange;
    private int brokenChange;
    private final int[] occupants;
    private final long[][] running;
    private final int[] unplaced;
    private final int[] unplacedAt;
    private int unplacedCount;

    private final int[] moving;
    private final int[] toLecturers;
    private final int[] toRooms;
    private final int[] toStarts;
    private final boolean[] isMoving;
    private int size;

    SearchState(Geometry geometry, Relations relations, Terms terms) {
        this.geometry = geometry;
        this.relations = relations;
        ScheduleState empty = new ScheduleState(geometry.domains, relations.groupings, terms);
        rest = relations.allInTables ? null : empty;
        table = empty.table;
        gains = relations.gains == null ? null : new GainTables(relations.gains, geometry.rooms);
        cost = empty.cost() + (gains == null ? 0 : gains.whenEmpty());
        broken = empty.broken();
        this.terms = terms;
        blocks = new Blocks(geometry);
        overlapCosts = relations.wishes == null ? null : new OverlapCosts(relations.wishes, geometry);
        int lectures = geometry.lectures;
        lecturers = filled(lectures);
        candidacies = filled(lectures);
        rooms = filled(lectures);
        starts = filled(lectures);
        occupants = filled(geometry.rooms * geometry.slots);
        running = new long[geometry.slots][relations.words];
        unplaced = new int[lectures];
        unplacedAt = new int[lectures];
        for (int lecture = 0; lecture < lectures; lecture++) {
            if (geometry.canPlace(lecture)) {
                unplacedAt[lecture] = unplacedCount;
                unplaced[unplacedCount++] = lecture;
            }
        }
        moving = new int[lectures];
        toLecturers = new int[lectures];
        toRooms = new int[lectures];
        toStarts = new int[lectures];
        isMoving = new boolean[lectures];
    }

    int occupant(int room, int slot) {
        return occupants[slot * geometry.rooms + room];
    }

    long cost() {
        return cost;
    }

    long broken() {
        return broken;
    }

    /** Returns the number of lectures that are left out, but have somewhere to go. */
    int unplacedCount() {
        return unplacedCount;
    }

    int unplaced(int index) {
        return unplaced[index];
    }

    /** Returns the bits of the lectures that run in a slot, where {@link Relations} has conflicts. */
    long[] running(int slot) {
        return running[slot];
    }

    /** Returns whether a lecture would meet one in this slot that it may never overlap, other than the one given. */
    boolean meetsConflict(int lecture, int slot, int ignored) {
        long[] conflicts = relations.conflicts[lecture];
        long[] there = running[slot];
        long met = 0;
        for (int word = 0; word < conflicts.length; word++) {
            met |= conflicts[word] & there[word] & (word == ignored >> 6 ? ~(1L << ignored) : -1);
        }
        return met != 0;
    }

    /** Returns whether a room holds no other lecture while this one would run there. */
    boolean isFree(int lecture, int room, int start) {
        for (int slot = Math.min(geometry.slots, geometry.end(lecture, start)) - 1; slot >= start; slot--) {
            if (occupant(room, slot) != NONE && occupant(room, slot) != lecture) {
                return false;
            }
        }
        return true;
    }

    /** Returns whether a placed lecture may start in a slot as far as its lecturer and, in a valid schedule, its order go. */
    boolean mayStart(int lecture, int start) {
        if (geometry.candidates[lecture].length == 1
                ? !table.canStart(candidacies[lecture], start)
                : !geometry.domains.starts[lecture].get(start)) {
            return false;
        }
        for (int first : geometry.before[lecture]) {
            if (starts[first] >= start && broken == 0) {
                return false;
            }
        }
        for (int second : geometry.after[lecture]) {
            if (starts[second] <= start && starts[second] != NONE && broken == 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns about the least that the move adds to the cost, by reading alone, where it takes lectures between two slots. */
    double estimate(GainTables tables) {
        double price = 0;
        for (int n = 0; n < size; n++) {
            int lecture = moving[n];
            int from = starts[lecture] * geometry.rooms + rooms[lecture];
            int to = toStarts[n] * geometry.rooms + toRooms[n];
            price += (double) (table.cost(candidacies[lecture], toRooms[n], toStarts[n])
                    - table.cost(candidacies[lecture], rooms[lecture], starts[lecture]));
            price += (double) tables.valuesOfMove(lecture, from, to) - relations.unpriced[lecture];
            if (starts[lecture] != toStarts[n]) {
                price += (double) tables.patternsOfSwap(lecture, starts[lecture], toStarts[n]);
            }
            for (int m = 0; m < n; m++) {
                price -= starts[moving[m]] == toStarts[n]
                        ? (double) tables.valuesShared(lecture, moving[m], from, to)
                        : 0;
            }
        }
        return price;
    }

    /** Starts a new move. */
    void clear() {
        while (size > 0) {
            isMoving[moving[--size]] = false;
        }
    }

    int size() {
        return size;
    }

    boolean isMoving(int lecture) {
        return isMoving[lecture];
    }

    /** Adds to the move that a lecture goes here with its lecturer, or another who can. Returns whether it may. */
    boolean send(int lecture, int room, int start) {
        if (room == rooms[lecture] && start == starts[lecture]) {
            return true;
        }
        if (lecturers[lecture] != NONE && send(lecture, lecturers[lecture], room, start)) {
            return true;
        }
        int[] candidates = geometry.candidates[lecture];
        for (int n = 0; n < candidates.length && (candidates.length > 1 || lecturers[lecture] == NONE); n++) {
            if (send(lecture, candidates[(n + room + start) % candidates.length], room, start)) {
                return true;
            }
        }
        return false;
    }

    boolean send(int lecture, int lecturer, int room, int start) {
        boolean inBlock = geometry.plenary[lecture]
                || (!blocks.reserved[start] && geometry.end(lecture, start) <= blocks.end[start]);
        int candidacy = lecturer == lecturers[lecture]
                ? candidacies[lecture]
                : geometry.domains.candidacies.of(lecture, lecturer);
        if (!inBlock || candidacy < 0 || !table.allows(candidacy, room, start)) {
            return false;
        }
        add(lecture, lecturer, room, start);
        return true;
    }

    /** Adds to the move that a lecture is left out. */
    void eject(int lecture) {
        add(lecture, NONE, NONE, NONE);
    }

    /** Returns the weights of the lectures that the move leaves out, less those of the ones that it brings in. */
    double weightLeftOut(double[] weights) {
        double change = 0;
        for (int n = 0; n < size; n++) {
            change += ((toStarts[n] == NONE ? 1 : 0) - (starts[moving[n]] == NONE ? 1 : 0)) * weights[moving[n]];
        }
        return change;
    }

    /** Returns how many lectures the move takes to another room or block. */
    int leavingTheirCells() {
        int leaving = 0;
        for (int n = 0; n < size; n++) {
            int from = starts[moving[n]];
            boolean stays = rooms[moving[n]] == toRooms[n]
                    && from != NONE
                    && toStarts[n] != NONE
                    && blocks.start[from] == blocks.start[toStarts[n]];
            leaving += stays ? 0 : 1;
        }
        return leaving;
    }

    /** Returns how many lectures the move gives another start. */
    int shifting() {
        int shifting = 0;
        for (int n = 0; n < size; n++) {
            shifting += starts[moving[n]] == toStarts[n] ? 0 : 1;
        }
        return shifting;
    }

    /** Returns the pairs that the move would add to those that the gain tables count as clashing. It changes nothing. */
    int newClashes() {
        return gains == null ? 0 : gains.clashChange(moving, size, starts, toStarts);
    }

    /** Works out what the move would change. It must then be accepted or rejected. */
    void evaluate() {
        brokenChange = newClashes();
        costChange = 0;
        for (int n = 0; n < size; n++) {
            int lecture = moving[n];
            if (rest == null) {
                costChange +=
                        costOf(lecture, toRooms[n], toStarts[n]) - costOf(lecture, rooms[lecture], starts[lecture]);
                brokenChange += (toStarts[n] == NONE ? 1 : 0) - (starts[lecture] == NONE ? 1 : 0);
            } else if (toStarts[n] == NONE) {
                rest.lift(lecture);
            } else {
                rest.place(lecture, toLecturers[n], toRooms[n], toStarts[n]);
            }
            costChange +=
                    gains == null ? 0 : gains.shift(lecture, rooms[lecture], starts[lecture], toRooms[n], toStarts[n]);
        }
    }

    private long costOf(int lecture, int room, int start) {
        return start == NONE
                ? terms.unplacedCost()
                : table.cost(geometry.domains.candidacies.first(lecture), room, start);
    }

    long costChange() {
        return costChange + (rest == null ? 0 : rest.costChange());
    }

    long brokenChange() {
        return brokenChange + (rest == null ? 0 : rest.brokenChange());
    }

    void reject() {
        if (rest != null) {
            rest.undo();
        }
        for (int n = 0; gains != null && n < size; n++) {
            gains.shift(moving[n], toRooms[n], toStarts[n], rooms[moving[n]], starts[moving[n]]);
        }
    }

    void accept() {
        cost += costChange();
        broken += brokenChange();
        if (rest != null) {
            rest.commit();
        }
        for (int n = 0; n < size; n++) {
            mark(moving[n], false, starts[moving[n]] != toStarts[n]);
        }
        boolean cutsAnew = false;
        for (int n = 0; n < size; n++) {
            int lecture = moving[n];
            boolean shifts = starts[lecture] != toStarts[n];
            cutsAnew |= geometry.plenary[lecture] && shifts;
            if (lecturers[lecture] != toLecturers[n]) {
                lecturers[lecture] = toLecturers[n];
                candidacies[lecture] = geometry.domains.candidacies.of(lecture, toLecturers[n]);
            }
            rooms[lecture] = toRooms[n];
            starts[lecture] = toStarts[n];
            mark(lecture, true, shifts);
        }
        if (cutsAnew) {
            blocks.update(starts);
        }
    }

    /** Writes each lecture's lecturer, room and start into an array of {@link Snapshots}. */
    void save(int[] snapshot) {
        System.arraycopy(lecturers, 0, snapshot, 0, lecturers.length);
        System.arraycopy(rooms, 0, snapshot, lecturers.length, lecturers.length);
        System.arraycopy(starts, 0, snapshot, 2 * lecturers.length, lecturers.length);
    }

    void restore(int[] snapshot) {
        clear();
        int count = lecturers.length;
        for (int lecture = 0; lecture < count; lecture++) {
            if (snapshot[lecture] != lecturers[lecture]
                    || snapshot[count + lecture] != rooms[lecture]
                    || snapshot[2 * count + lecture] != starts[lecture]) {
                add(lecture, snapshot[lecture], snapshot[count + lecture], snapshot[2 * count + lecture]);
            }
        }
        evaluate();
        accept();
        blocks.update(starts);
    }

    private void add(int lecture, int lecturer, int room, int start) {
        isMoving[lecture] = true;
        moving[size] = lecture;
        toLecturers[size] = lecturer;
        toRooms[size] = room;
        toStarts[size++] = start;
    }

    /** What depends on the time alone stays as it is unless the lecture shifts. */
    private void mark(int lecture, boolean arrives, boolean shifts) {
        int start = starts[lecture];
        if (start == NONE && arrives) {
            unplacedAt[lecture] = unplacedCount;
            unplaced[unplacedCount++] = lecture;
        } else if (start == NONE) {
            int last = unplaced[--unplacedCount];
            unplaced[unplacedAt[lecture]] = last;
            unplacedAt[last] = unplacedAt[lecture];
        } else {
            for (int slot = geometry.end(lecture, start) - 1; slot >= start; slot--) {
                occupants[slot * geometry.rooms + rooms[lecture]] = arrives ? lecture : NONE;

                if (gains != null && shifts) {
                    gains.markClashes(lecture, slot, arrives ? 1 : -1);
                }
                if (overlapCosts != null && shifts) {
                    overlapCosts.mark(lecture, slot, arrives);
                }
                if (relations.words > 0 && shifts) {
                    running[slot][lecture >> 6] ^= 1L << lecture;
                }
            }
        }
    }

    private static int[] filled(int size) {
        int[] array = new int[size];
        Arrays.fill(array, NONE);
        return array;
    }
}
