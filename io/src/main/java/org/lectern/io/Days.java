package org.lectern.io;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lectern.io.Timetable.Day;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.view.Wording;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** Cuts a seminar's slots into days. An evening that runs on past midnight stays with its day. */
final class Days {
    private static final LocalTime DAWN = LocalTime.of(5, 0);
    private static final Duration NIGHTS_REST = Duration.ofHours(4);

    private Days() {}

    /** The entries must be in order of their starts. */
    static List<Day> split(Seminar seminar, List<Entry> entries, boolean weekly) {
        List<Day> days = new ArrayList<>();
        int firstSlot = 0;
        int firstEntry = 0;
        while (firstSlot < seminar.slots().size()) {
            Optional<LocalDate> date = clock(seminar, firstSlot).map(LocalDateTime::toLocalDate);
            int nextSlot = firstSlot + 1;
            while (nextSlot < seminar.slots().size() && continues(seminar, nextSlot, date)) {
                nextSlot++;
            }
            int nextEntry = firstEntry;
            while (nextEntry < entries.size() && entries.get(nextEntry).firstSlot() < nextSlot) {
                nextEntry++;
            }
            days.add(new Day(
                    weekly ? null : date.orElse(null),
                    date.filter(any -> weekly)
                            .map(Wording.english(seminar)::date)
                            .or(seminar.slots().get(firstSlot)::day)
                            .orElse(null),
                    firstSlot,
                    nextSlot - 1,
                    entries.subList(firstEntry, nextEntry)));
            firstSlot = nextSlot;
            firstEntry = nextEntry;
        }
        return List.copyOf(days);
    }

    private static boolean continues(Seminar seminar, int slot, Optional<LocalDate> day) {
        Optional<LocalDateTime> clock = clock(seminar, slot);
        if (clock.isEmpty() || day.isEmpty()) {
            return clock.isEmpty() && day.isEmpty() && seminar.day(slot).equals(seminar.day(slot - 1));
        }
        LocalDateTime start = clock.get();
        long daysLater = start.toLocalDate().toEpochDay() - day.get().toEpochDay();
        if (daysLater <= 0) {
            return true;
        }
        LocalDateTime before = seminar.end(slot - 1)
                .or(() -> seminar.start(slot - 1))
                .orElseThrow()
                .local();
        return daysLater == 1
                && start.toLocalTime().isBefore(DAWN)
                && Duration.between(before, start).compareTo(NIGHTS_REST) < 0;
    }

    private static Optional<LocalDateTime> clock(Seminar seminar, int slot) {
        return seminar.start(slot).or(() -> seminar.end(slot)).map(SlotTime::local);
    }
}
