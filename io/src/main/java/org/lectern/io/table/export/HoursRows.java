package org.lectern.io.table.export;

import java.math.BigDecimal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.lectern.io.event.EventData;
import org.lectern.io.table.Cell;
import org.lectern.io.table.time.SlotCutter;
import org.lectern.model.Seminar;
import org.lectern.model.Slot;
import org.lectern.model.SlotTime;

/** Writes slots as a row for each day, where they are just what such rows would be cut into. */
final class HoursRows {
    private HoursRows() {}

    /** Returns no rows where the slots need one each. */
    static List<Map<String, Cell>> of(Seminar seminar) {
        List<Map<String, Cell>> rows = new ArrayList<>();
        List<Slot> slots = seminar.slots();
        boolean weekly = hasWeekdays(seminar);
        String column = weekly ? "day" : "date";
        for (int first = 0; first < slots.size(); first += seminar.longestFrom(first)) {
            List<Slot> block = slots.subList(first, first + seminar.longestFrom(first));
            SlotTime start = block.get(0).start().filter(HoursRows::isPlain).orElse(null);
            SlotTime end =
                    block.get(block.size() - 1).end().filter(HoursRows::isPlain).orElse(null);
            long every = block.get(0)
                    .end()
                    .flatMap(next ->
                            block.get(0).start().map(begin -> begin.until(next).toMinutes()))
                    .orElse(0L);
            if (start == null
                    || end == null
                    || every < 1
                    || start.until(end).toHours() >= 24
                    || !areCut(block, SlotCutter.cuts(start, end, (int) every, seminar.timezone()), weekly)) {
                return List.of();
            }
            String hours = range(start, end);
            Cell date = Cell.typed(
                    weekly
                            ? SlotCutter.dayOf(start)
                            : start.local().toLocalDate().toString());
            Cell step = Cell.number(BigDecimal.valueOf(every));
            Map<String, Cell> last = rows.isEmpty() ? Map.of() : rows.get(rows.size() - 1);
            if (date.equals(last.get(column))
                    && step.equals(last.get("every"))
                    && last.getOrDefault("hours", Cell.EMPTY).typed().length() < 100) {
                hours = rows.remove(rows.size() - 1)
                                .getOrDefault("hours", Cell.EMPTY)
                                .typed() + ", " + hours;
            }
            rows.add(Map.of(column, date, "hours", Cell.typed(hours), "every", step));
        }
        return rows;
    }

    /** Returns whether weekdays and times of day say all about the slots' times. */
    static boolean hasWeekdays(Seminar seminar) {
        EventData event = EventData.of(seminar);
        return event.weekly()
                && seminar.slots().stream()
                        .allMatch(slot -> slot.end().filter(HoursRows::isPlain).isPresent()
                                && slot.start()
                                        .filter(start -> isPlain(start)
                                                && slot.day().equals(Optional.of(SlotCutter.dayOf(start)))
                                                && start.local()
                                                        .toLocalDate()
                                                        .with(DayOfWeek.MONDAY)
                                                        .equals(EventData.firstMonday(event.term())))
                                        .isPresent());
    }

    /** Returns {@code 09:00-12:30}, or {@code 22:00-25:00} for hours that run into the night. */
    static String range(SlotTime start, SlotTime end) {
        LocalDateTime midnight = start.local().toLocalDate().atStartOfDay();
        return clock(Duration.between(midnight, start.local()).toMinutes()) + "-"
                + clock(Duration.between(midnight, end.local()).toMinutes());
    }

    private static boolean areCut(List<Slot> block, List<SlotTime> cuts, boolean weekly) {
        Optional<String> name = Optional.of(SlotCutter.blockOf(cuts.get(0), cuts.get(cuts.size() - 1), weekly));
        return cuts.size() == block.size() + 1
                && IntStream.range(0, block.size()).allMatch(n -> {
                    Slot slot = block.get(n);
                    return slot.id().equals(SlotCutter.idOf(cuts.get(n), weekly))
                            && slot.start().equals(Optional.of(cuts.get(n)))
                            && slot.end().equals(Optional.of(cuts.get(n + 1)))
                            && slot.block().equals(name)
                            && slot.day().equals(weekly ? Optional.of(SlotCutter.dayOf(cuts.get(0))) : Optional.empty())
                            && slot.maxParallel().isEmpty();
                });
    }

    private static boolean isPlain(SlotTime time) {
        return time.toString().matches("\\d{4}-\\d\\d-\\d\\dT\\d\\d:\\d\\d");
    }

    private static String clock(long minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }
}
