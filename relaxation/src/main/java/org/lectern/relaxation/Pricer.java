package org.lectern.relaxation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;
import org.lectern.numeric.IntList;

/**
 * Values a lecture's options at given prices without listing them. Given the start, lecturer and room class are independent
 * unless a table ties them, so a lecture takes (candidates + room classes) × slots steps. It is for one thread.
 */
final class Pricer {
    /** The value of what is not allowed. Adding one real value to it leaves it above {@link #REAL}. */
    private static final long BLOCKED = 1L << 62;

    /** Every real value is below this. */
    static final long REAL = 1L << 61;

    private final PackingProblem problem;
    private final OptionDomains domains;
    private final ResourceTable resources;
    private final int slots;
    private final int shift;
    private final boolean withCosts;
    /** The sum of the prices of all earlier resources, which makes a stretch of a timeline one subtraction. */
    private final long[] sums;

    private final List<CostLookup> startTables = new ArrayList<>();
    private final List<CostLookup> lecturerTables = new ArrayList<>();
    private final List<CostLookup> roomClassTables = new ArrayList<>();
    private final List<CostLookup> flatRoomClassTables = new ArrayList<>();
    private final List<CostLookup> ownRoomClassTables = new ArrayList<>();
    private final IdentityHashMap<int[], long[][]> roomClassRowsByLength = new IdentityHashMap<>();
    private boolean tied;

    private final long[] units;
    private final long[] byStart;
    private final long[] byLecturer;
    private final long[] cheapestRoomClass;
    private final long[][] roomClassRows;
    private final long[][] ownRoomClassRows;
    private final long[] roomClassOffsets;
    private final IntList uses = new IntList(16);

    /** Without costs the values are the prices alone, as a proof of infeasibility needs them. */
    Pricer(PackingProblem problem, long[] prices, boolean withCosts) {
        this.problem = problem;
        this.withCosts = withCosts;
        domains = problem.domains;
        resources = problem.resources;
        slots = problem.seminar.slots();
        shift = problem.scale().shift();
        sums = new long[prices.length + 1];
        for (int resource = 0; resource < prices.length; resource++) {
            sums[resource + 1] = sums[resource] + prices[resource];
        }
        if (withCosts) {
            sortTables();
        }
        units = new long[slots];
        byStart = new long[slots];
        byLecturer = new long[slots];
        cheapestRoomClass = new long[slots];
        roomClassRows = new long[problem.roomClasses.count()][];
        ownRoomClassRows =
                new long[ownRoomClassTables.isEmpty() && resources.ofRooms.isEmpty() ? 0 : roomClassRows.length][slots];
        roomClassOffsets = new long[roomClassRows.length];
    }

    private void sortTables() {
        for (CostLookup table : problem.seminar.seminar().costLookups()) {
            if (!table.uses(Axis.ROOM)) {
                (table.uses(Axis.LECTURER) ? lecturerTables : startTables).add(table);
            } else if (!table.uses(Axis.LECTURE) && !table.uses(Axis.LECTURER)) {
                roomClassTables.add(table);
            } else {
                (table.uses(Axis.SLOT) ? ownRoomClassTables : flatRoomClassTables).add(table);
                tied |= table.uses(Axis.LECTURER);
            }
        }
    }

    /** Returns an option's cost and the prices of its resources together, in fixed point. */
    long value(int lecture, long option) {
        uses.clear();
        problem.addUses(lecture, option, uses);
        long value = withCosts ? problem.cost(lecture, option) : 0;
        for (int n = 0; n < uses.size(); n++) {
            value += stretch(uses.get(n), 0, 1);
        }
        return value;
    }

    /** Offers the list every option of the lecture that has a chance, and tells it of the rest. */
    void scan(int lecture, Shortlist list) {
        if (domains.fixed[lecture] != Option.NONE) {
            list.offer(domains.fixed[lecture], value(lecture, domains.fixed[lecture]));
            return;
        }
        if (problem.terms.maxUnplaced() > 0) {
            list.offer(Option.UNPLACED, value(lecture, Option.UNPLACED));
        }
        if (problem.home(lecture) != Option.NONE) {
            list.offer(problem.home(lecture), value(lecture, problem.home(lecture)));
        }
        int[] lengths = domains.lengths[lecture];
        int[] candidates = domains.candidates[lecture];
        valueStarts(lecture);
        for (int n = 0; n < candidates.length; n++) {
            if (n == 0 || tied || !resources.ofRooms.isEmpty()) {
                valueRoomClasses(lecture, lengths, candidates[n]);
            }
            valueLecturer(lecture, lengths, candidates[n]);
            offerStarts(lecture, candidates[n], list);
        }
    }

    private void offerStarts(int lecture, int lecturer, Shortlist list) {
        for (int slot = 0; slot < slots; slot++) {
            if (byLecturer[slot] < REAL && cheapestRoomClass[slot] < REAL) {
                long least = byLecturer[slot] + cheapestRoomClass[slot];
                if (least <= list.limit()) {
                    offerRoomClasses(lecture, lecturer, slot, list);
                } else {
                    list.leaveOut(least);
                }
            }
        }
    }

    private void offerRoomClasses(int lecture, int lecturer, int slot, Shortlist list) {
        long home = problem.home(lecture);
        for (int roomClass : domains.roomClasses[lecture]) {
            long value = roomClassRows[roomClass][slot] + roomClassOffsets[roomClass];
            long option = Option.of(lecturer, roomClass, slot);
            if (value < REAL && option != home) {
                list.offer(option, byLecturer[slot] + value);
            }
        }
    }

    private void valueStarts(int lecture) {
        long everywhere = 0;
        if (problem.canMove(lecture)) {
            everywhere += stretch(resources.moves, 0, 1) + (withCosts ? problem.terms.moveCost() << shift : 0);
        }
        addUp(startTables, lecture, 0, 0);
        boolean[] canStart = domains.canStart[lecture];
        for (int slot = 0; slot < slots; slot++) {
            byStart[slot] = canStart[slot] ? everywhere + (units[slot] << shift) : BLOCKED;
        }
        addPrices(resources.ofLecture.get(lecture), 0, byStart);
    }

    /** Adds to the value of each start the prices of what is used from there, in this room. */
    private void addPrices(List<ResourceTable.ResourceUse> some, int room, long[] values) {
        for (int n = 0; n < some.size(); n++) {
            ResourceTable.ResourceUse use = some.get(n);
            int offset = use.byRoom().length == 0 ? 0 : use.byRoom()[room];
            int first = use.first() + offset;
            int[] from = use.from();
            int[] to = use.to();
            for (int slot = 0; offset >= 0 && slot < slots; slot++) {
                values[slot] += sums[first + to[slot]] - sums[first + from[slot]];
            }
        }
    }

    private void valueLecturer(int lecture, int[] lengths, int lecturer) {
        addUp(lecturerTables, lecture, lecturer, 0);
        long load = stretch(resources.load[lecturer], 0, 1);
        int line = resources.personLine[lecturer];
        int[] freeFor = domains.personFreeFor[lecturer];
        for (int slot = 0; slot < slots; slot++) {
            byLecturer[slot] = freeFor[slot] < lengths[slot]
                    ? BLOCKED
                    : byStart[slot] + load + (units[slot] << shift) + stretch(line, slot, slot + lengths[slot]);
        }
        addPrices(resources.ofCandidacy.get(problem.compiled.domains.candidacies.of(lecture, lecturer)), 0, byLecturer);
    }

    private void valueRoomClasses(int lecture, int[] lengths, int lecturer) {
        long[][] shared = roomClassRowsFor(lengths, resources.roomUntil.of(lecture));
        List<ResourceTable.ResourceUse> inRooms =
                resources.inRooms.get(problem.compiled.domains.candidacies.of(lecture, lecturer));
        Arrays.fill(cheapestRoomClass, BLOCKED);
        for (int roomClass : domains.roomClasses[lecture]) {
            int room = problem.roomClasses.room(roomClass, 0);
            long flat = withCosts ? problem.seminar.unsuitableCost(lecture, room) : 0;
            for (int n = 0; n < flatRoomClassTables.size(); n++) {
                flat += flatRoomClassTables.get(n).at(lecture, lecturer, room, 0);
            }
            roomClassOffsets[roomClass] = flat << shift;
            roomClassRows[roomClass] = shared[roomClass];
            if (!ownRoomClassTables.isEmpty() || !inRooms.isEmpty()) {
                addUp(ownRoomClassTables, lecture, lecturer, room);
                roomClassRows[roomClass] = plusUnits(shared[roomClass], ownRoomClassRows[roomClass]);
                addPrices(inRooms, room, roomClassRows[roomClass]);
            }
            lower(cheapestRoomClass, roomClassRows[roomClass], roomClassOffsets[roomClass]);
        }
    }

    private long[] plusUnits(long[] row, long[] sum) {
        for (int slot = 0; slot < slots; slot++) {
            sum[slot] = row[slot] + (units[slot] << shift);
        }
        return sum;
    }

    private static void lower(long[] least, long[] row, long offset) {
        for (int slot = 0; slot < least.length; slot++) {
            long below = row[slot] + offset - least[slot];
            least[slot] += below & (below >> 63);
        }
    }

    /** Returns the part of each room class's value that all lectures of this duration share. */
    private long[][] roomClassRowsFor(int[] lengths, int[] until) {
        long[][] rows = roomClassRowsByLength.get(lengths);
        if (rows == null) {
            rows = new long[roomClassRows.length][slots];
            for (int roomClass = 0; roomClass < rows.length; roomClass++) {
                addUp(roomClassTables, 0, 0, problem.roomClasses.room(roomClass, 0));
                for (int slot = 0; slot < slots; slot++) {
                    rows[roomClass][slot] = domains.roomClassFreeFor[roomClass][slot] < lengths[slot]
                            ? BLOCKED
                            : (units[slot] << shift) + stretch(resources.roomClassLine[roomClass], slot, until[slot]);
                }
            }
            roomClassRowsByLength.put(lengths, rows);
        }
        return rows;
    }

    private void addUp(List<CostLookup> tables, int lecture, int lecturer, int room) {
        Arrays.fill(units, 0);
        for (int n = 0; n < tables.size(); n++) {
            tables.get(n).addAlongSlots(lecture, lecturer, room, units);
        }
    }

    private long stretch(int line, int from, int to) {
        return line == ResourceTable.ABSENT ? 0 : sums[line + to] - sums[line + from];
    }
}
