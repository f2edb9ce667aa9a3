package org.lectern.io.view;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lectern.io.Timetable.Day;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.BreakTime;
import org.lectern.io.event.EventData;
import org.lectern.io.view.DayGrid.Period;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/**
 * A day's time axis, from its first lecture to its last. Each slot is a row, except that short slots share one until a
 * lecture starts or ends or the half hour strikes, and that a break or a stretch without lectures is a band.
 */
final class TimeAxis {
    private static final int SHORT_SLOT_MINUTES = 20;
    private static final int SHORTEST_BREAK_MINUTES = 15;
    private static final int UNTIMED_SLOT_MINUTES = 45;

    private final Seminar seminar;
    private final Day day;
    private final Wording wording;
    private final List<BreakTime> breaks = new ArrayList<>();
    private final int[] starting;
    private final int[] ending;
    private final int[] rowOfSlot;
    private final List<Period> rows = new ArrayList<>();

    TimeAxis(Seminar seminar, Day day) {
        this.seminar = seminar;
        this.day = day;
        wording = Wording.of(seminar);
        seminar.start(day.firstSlot()).map(SlotTime::local).ifPresent(first -> {
            LocalDateTime last =
                    seminar.end(day.lastSlot()).map(SlotTime::local).orElse(first);
            EventData.of(seminar).breaks().stream()
                    .filter(pause -> pause.start().toLocalDate().equals(first.toLocalDate())
                            || (pause.start().isAfter(first) && pause.start().isBefore(last)))
                    .sorted(Comparator.comparing(BreakTime::start))
                    .forEach(breaks::add);
        });
        int slots = day.lastSlot() - day.firstSlot() + 1;
        starting = new int[slots];
        ending = new int[slots];
        rowOfSlot = new int[slots];
        for (Entry entry : day.entries()) {
            starting[entry.firstSlot() - day.firstSlot()]++;
            ending[lastSlot(entry) - day.firstSlot()]++;
        }
        sweep();
    }

    List<Period> all() {
        return List.copyOf(rows);
    }

    int first(Entry entry) {
        return rowOfSlot[entry.firstSlot() - day.firstSlot()];
    }

    int last(Entry entry) {
        return rowOfSlot[lastSlot(entry) - day.firstSlot()];
    }

    private int lastSlot(Entry entry) {
        return Math.min(entry.lastSlot(), day.lastSlot());
    }

    private void sweep() {
        int running = 0;
        int lastBusy = -1;
        for (int n = 0; n < starting.length; n++) {
            int slot = day.firstSlot() + n;
            if (running == 0 && starting[n] == 0) {
                continue;
            }
            int earlierRows = rows.size();
            seminar.start(slot).ifPresent(start -> addBreaks(start.local()));
            if (running == 0 && rows.size() == earlierRows) {
                addBand(lastBusy, slot);
            }
            // Other starts and ends need a line, but the lectures' boxes already say when they are.
            boolean labelled = lastBusy < 0 || rows.size() > earlierRows || deservesRow(slot);
            if (labelled || starting[n] > 0 || ending[n - 1] > 0) {
                String label = seminar.start(slot).map(Labels::clock).orElse(Labels.span(seminar, slot, slot));
                rows.add(new Period(labelled ? label : "", Optional.empty(), minutes(slot)));
            } else {
                Period shared = rows.remove(rows.size() - 1);
                rows.add(new Period(shared.label(), Optional.empty(), shared.minutes() + minutes(slot)));
            }
            rowOfSlot[n] = rows.size() - 1;
            running += starting[n] - ending[n];
            lastBusy = slot;
        }
        addBreaks(LocalDateTime.MAX);
    }

    private void addBreaks(LocalDateTime until) {
        while (!breaks.isEmpty() && !breaks.get(0).start().isAfter(until)) {
            BreakTime pause = breaks.remove(0);
            String rooms = pause.rooms().stream()
                    .map(id -> " · "
                            + (seminar.indexOf(Axis.ROOM, id) < 0
                                    ? id
                                    : seminar.room(id).label()))
                    .collect(Collectors.joining());
            SlotTime start = SlotTime.of(pause.start());
            String band = pause.title() + " · " + Labels.span(start, SlotTime.of(pause.end())) + rooms;
            rows.add(new Period(Labels.clock(start), Optional.of(Labels.line(band)), 0));
        }
    }

    private boolean deservesRow(int slot) {
        return minutes(slot) >= SHORT_SLOT_MINUTES
                || seminar.start(slot).orElseThrow().local().getMinute() % 30 == 0;
    }

    /** Adds what lies between two busy slots. There is no slot before the day's first lecture, which -1 says. */
    private void addBand(int before, int after) {
        Optional<SlotTime> until = seminar.start(after);
        if (until.isEmpty()) {
            addUntimedBands(before, after);
        } else if (before >= 0) {
            seminar.end(before)
                    .filter(from -> from.until(until.get()).toMinutes() >= SHORTEST_BREAK_MINUTES)
                    .ifPresent(from -> rows.add(new Period(
                            Labels.clock(from),
                            Optional.of(wording.text("breakUntil", Labels.clock(until.get()))),
                            0)));
        }
    }

    private void addUntimedBands(int before, int after) {
        Optional<String> block = seminar.slots().get(after).block();
        if (block.isPresent()
                && (before < 0 || !block.equals(seminar.slots().get(before).block()))) {
            rows.add(new Period("", block.map(Labels::line), 0));
        } else if (before >= 0 && after > before + 1) {
            rows.add(new Period("", Optional.of(wording.text("idle", Labels.span(seminar, before + 1, after - 1))), 0));
        }
    }

    private long minutes(int slot) {
        return seminar.start(slot)
                .flatMap(start -> seminar.end(slot).map(end -> start.until(end).toMinutes()))
                .orElse((long) UNTIMED_SLOT_MINUTES);
    }
}
