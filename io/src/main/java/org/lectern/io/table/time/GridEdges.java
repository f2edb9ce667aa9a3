package org.lectern.io.table.time;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.table.Cell;
import org.lectern.io.table.ListCell;
import org.lectern.model.Slot;
import org.lectern.numeric.Divisors;

/**
 * Finds the step by which hours are cut, so that every time that the user gave lies on the grid. Otherwise "infeasible"
 * would be a claim about the grid, and not about the event.
 */
public final class GridEdges {
    /** The step that is chosen where the lengths have no coarser one in common, and the hours are long and not full. */
    private static final int USUAL_STEP = 5;

    private static final int MOST_FINE_SLOTS = 600;
    private static final double FULL = 0.9;

    private final ClockRanges hours;
    private final Set<List<Object>> seen = new HashSet<>();
    private final Set<Instant> openings = new HashSet<>();
    private final Set<Instant> closings = new HashSet<>();

    /** Takes the hours before they are cut, each stretch as one slot. */
    public GridEdges(List<Slot> stretches, Optional<ZoneId> zone, Optional<DateOrder> order) {
        hours = new ClockRanges(stretches, zone, order);
    }

    /** Takes the edges of a list of times, which are free or else ruled out. */
    public void times(Cell cell, boolean areFree, Optional<ZoneId> own) {
        if (!cell.isEmpty() && seen.add(List.of(cell, areFree, own))) {
            for (Cell item : ListCell.split(
                    cell, whole -> hours.windows(whole.read(), own).isPresent())) {
                for (ClockRanges.Window window : hours.windows(item.read(), own).orElse(List.of())) {
                    (areFree ? openings : closings).add(window.from());
                    (areFree ? closings : openings).add(window.to());
                }
            }
        }
    }

    /** Takes a time at which a lecture is to start. */
    public void start(String text) {
        openings.addAll(hours.starts(text));
    }

    /**
     * Returns the minutes of a slot, for lectures and rests of these lengths. A lecture loses nothing by starting as early
     * as it can, so a time at which something closes need not force the finest grid.
     */
    public int step(List<Integer> lengths, int rooms) {
        long minutes = hours.slots.stream()
                .mapToLong(stretch ->
                        Duration.between(stretch.from(), stretch.to()).toMinutes())
                .sum();
        long step = lengths.stream().mapToLong(Math::abs).reduce(0, Divisors::gcd);
        long rounded = lengths.stream()
                .mapToLong(length -> length + USUAL_STEP - 1L)
                .map(length -> length - length % USUAL_STEP)
                .sum();
        boolean hasSlack = rounded < FULL * minutes * rooms;
        step = step == 0 || (step < USUAL_STEP && minutes / step > MOST_FINE_SLOTS && hasSlack) ? USUAL_STEP : step;
        step = including(openings, step);
        long finer = including(closings, step);
        return (int) (finer >= USUAL_STEP ? finer : step);
    }

    /** Returns a time at which something becomes free or is to start, and no slot does. */
    public Optional<LocalTime> missed(ZoneId zone) {
        NavigableSet<Instant> sorted = new TreeSet<>(openings);
        return hours.slots.stream()
                .filter(slot -> slot.from().isBefore(slot.to()))
                .flatMap(slot -> sorted.subSet(slot.from(), false, slot.to(), false).stream())
                .findFirst()
                .map(edge -> LocalTime.ofInstant(edge, zone));
    }

    private long including(Set<Instant> edges, long coarse) {
        long step = coarse;
        for (ClockRanges.Window stretch : hours.slots) {
            for (Instant edge : edges) {
                if (edge.isAfter(stretch.from()) && edge.isBefore(stretch.to())) {
                    // 13:59:59 stands for 14:00.
                    step = Divisors.gcd(
                            step,
                            Duration.between(stretch.from(), edge.plusSeconds(59))
                                    .toMinutes());
                }
            }
        }
        return step;
    }
}
