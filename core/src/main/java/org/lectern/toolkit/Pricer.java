package org.lectern.toolkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lectern.model.Axis;
import org.lectern.model.CostLookup;

/**
 * Values a lecture's options at given prices without listing them. Given the start, lecturer and venue are independent
 * unless a table ties them, so a lecture takes (candidates + venues) × slots steps. It is for one thread.
 */
final class Pricer {
    /** The value of what is not allowed. Adding one real value to it leaves it above {@link #REAL}. */
    private static final long BLOCKED = 1L << 62;

    /** Every real value is below this. */
    static final long REAL = 1L << 61;

    private final Problem problem;
    private final Domains domains;
    private final Resources resources;
    private final int slots;
    private final int shift;
    private final boolean withCosts;
    /** The sum of the prices of all earlier resources, which makes a stretch of a timeline one subtraction. */
    private final long[] sums;

    private final List<CostLookup> startTables = new ArrayList<>();
    private final List<CostLookup> lecturerTables = new ArrayList<>();
    private final List<CostLookup> venueTables = new ArrayList<>();
    private final List<CostLookup> flatVenueTables = new ArrayList<>();
    private final List<CostLookup> ownVenueTables = new ArrayList<>();
    private final Map<Integer, long[][]> venueRowsByLength = new HashMap<>();
    private boolean tied;

    private final long[] units;
    private final long[] byStart;
    private final long[] byLecturer;
    private final long[] cheapestVenue;
    private final long[][] venueRows;
    private final long[][] ownVenueRows;
    private final long[] venueOffsets;
    private final IntList uses = new IntList(16);

    /** Without costs the values are the prices alone, as a proof of infeasibility needs them. */
    Pricer(Problem problem, long[] prices, boolean withCosts) {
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
        cheapestVenue = new long[slots];
        venueRows = new long[problem.venues.count()][];
        ownVenueRows = new long[ownVenueTables.isEmpty() ? 0 : venueRows.length][slots];
        venueOffsets = new long[venueRows.length];
    }

    private void sortTables() {
        for (CostLookup table : problem.seminar.seminar().costLookups()) {
            if (!table.uses(Axis.ROOM)) {
                (table.uses(Axis.LECTURER) ? lecturerTables : startTables).add(table);
            } else if (!table.uses(Axis.LECTURE) && !table.uses(Axis.LECTURER)) {
                venueTables.add(table);
            } else {
                (table.uses(Axis.SLOT) ? ownVenueTables : flatVenueTables).add(table);
                tied |= table.uses(Axis.LECTURER);
            }
        }
    }

    /** Returns an option's cost and the prices of its resources together, in ticks. */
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
        int length = problem.seminar.length(lecture);
        int[] candidates = domains.candidates[lecture];
        if (length > slots) {
            return;
        }
        valueStarts(lecture, length);
        for (int n = 0; n < candidates.length; n++) {
            if (n == 0 || tied) {
                valueVenues(lecture, length, candidates[n]);
            }
            valueLecturer(lecture, length, candidates[n]);
            offerStarts(lecture, candidates[n], list);
        }
    }

    private void offerStarts(int lecture, int lecturer, Shortlist list) {
        for (int slot = 0; slot < slots; slot++) {
            if (byLecturer[slot] < REAL && cheapestVenue[slot] < REAL) {
                long least = byLecturer[slot] + cheapestVenue[slot];
                if (least <= list.limit()) {
                    offerVenues(lecture, lecturer, slot, list);
                } else {
                    list.leaveOut(least);
                }
            }
        }
    }

    private void offerVenues(int lecture, int lecturer, int slot, Shortlist list) {
        long home = problem.home(lecture);
        for (int venue : domains.venues[lecture]) {
            long value = venueRows[venue][slot] + venueOffsets[venue];
            long option = Option.of(lecturer, venue, slot);
            if (value < REAL && option != home) {
                list.offer(option, byLecturer[slot] + value);
            }
        }
    }

    private void valueStarts(int lecture, int length) {
        long everywhere = 0;
        for (int resource : resources.always[lecture]) {
            everywhere += stretch(resource, 0, 1);
        }
        if (problem.canMove(lecture)) {
            everywhere += stretch(resources.moves, 0, 1) + (withCosts ? problem.terms.moveCost() << shift : 0);
        }
        addUp(startTables, lecture, 0, 0);
        boolean[] canStart = domains.canStart[lecture];
        for (int slot = 0; slot < slots; slot++) {
            byStart[slot] = canStart[slot]
                    ? everywhere + (units[slot] << shift) + lines(lecture, slot, slot + length)
                    : BLOCKED;
        }
    }

    private long lines(int lecture, int start, int end) {
        long price = 0;
        for (int line : resources.whileRunning[lecture]) {
            price += stretch(line, start, end);
        }
        for (int line : resources.untilEnd[lecture]) {
            price += stretch(line, 0, end);
        }
        for (int line : resources.fromStart[lecture]) {
            price += stretch(line, start, slots);
        }
        return price;
    }

    private void valueLecturer(int lecture, int length, int lecturer) {
        addUp(lecturerTables, lecture, lecturer, 0);
        long load = stretch(resources.load[lecturer], 0, 1);
        int line = resources.personLine[lecturer];
        int[] freeFor = domains.personFreeFor[lecturer];
        for (int slot = 0; slot < slots; slot++) {
            byLecturer[slot] = freeFor[slot] < length
                    ? BLOCKED
                    : byStart[slot] + load + (units[slot] << shift) + stretch(line, slot, slot + length);
        }
    }

    private void valueVenues(int lecture, int length, int lecturer) {
        long[][] shared = venueRowsFor(length);
        Arrays.fill(cheapestVenue, BLOCKED);
        for (int venue : domains.venues[lecture]) {
            int room = problem.venues.room(venue, 0);
            long flat = withCosts ? problem.seminar.unsuitableCost(lecture, room) : 0;
            for (int n = 0; n < flatVenueTables.size(); n++) {
                flat += flatVenueTables.get(n).at(lecture, lecturer, room, 0);
            }
            venueOffsets[venue] = flat << shift;
            venueRows[venue] = shared[venue];
            if (!ownVenueTables.isEmpty()) {
                addUp(ownVenueTables, lecture, lecturer, room);
                venueRows[venue] = plusUnits(shared[venue], ownVenueRows[venue]);
            }
            lower(cheapestVenue, venueRows[venue], venueOffsets[venue]);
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

    /** Returns the part of each venue's value that all lectures of this length share. */
    private long[][] venueRowsFor(int length) {
        long[][] rows = venueRowsByLength.get(length);
        if (rows == null) {
            rows = new long[venueRows.length][slots];
            for (int venue = 0; venue < rows.length; venue++) {
                addUp(venueTables, 0, 0, problem.venues.room(venue, 0));
                for (int slot = 0; slot < slots; slot++) {
                    rows[venue][slot] = domains.venueFreeFor[venue][slot] < length
                            ? BLOCKED
                            : (units[slot] << shift) + stretch(resources.venueLine[venue], slot, slot + length);
                }
            }
            venueRowsByLength.put(length, rows);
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
        return line == Resources.ABSENT ? 0 : sums[line + to] - sums[line + from];
    }
}
