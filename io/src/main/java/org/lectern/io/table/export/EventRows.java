package org.lectern.io.table.export;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.io.event.BreakTime;
import org.lectern.io.event.DateRange;
import org.lectern.io.event.EventData;
import org.lectern.io.table.Cell;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.seminar.DetailsCell;
import org.lectern.io.table.seminar.Settings;
import org.lectern.io.table.time.SlotCutter;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** Lays out an event's breaks, chairs and term as rows that people can edit. */
final class EventRows {
    private final Seminar seminar;
    private final EventData event;
    private final List<BreakTime> listed;

    EventRows(Seminar seminar) {
        this.seminar = seminar;
        event = EventData.of(seminar);
        listed = event.breaks().stream()
                .filter(rest -> days().contains(rest.start().toLocalDate())
                        && seminar.ids(Axis.ROOM).containsAll(rest.rooms())
                        && rest.end().isBefore(rest.start().plusDays(1)))
                .toList();
    }

    /** Returns a row for each break, with its dates unless it is on every day. */
    List<Map<String, Cell>> breaks() {
        Map<Map<String, Cell>, List<String>> dates = new LinkedHashMap<>();
        for (BreakTime rest : listed) {
            SlotTime start = SlotTime.of(rest.start());
            dates.computeIfAbsent(
                            Map.of(
                                    "title",
                                    Cell.text(rest.title()),
                                    "hours",
                                    Cell.typed(HoursRows.range(start, SlotTime.of(rest.end()))),
                                    "rooms",
                                    rest.rooms().isEmpty() ? Cell.EMPTY : FilledCells.ids(rest.rooms())),
                            unused -> new ArrayList<>())
                    .add(
                            event.weekly()
                                    ? SlotCutter.dayOf(start)
                                    : rest.start().toLocalDate().toString());
        }
        List<Map<String, Cell>> rows = new ArrayList<>();
        dates.forEach((cells, own) -> {
            rows.add(new HashMap<>(cells));
            rows.get(rows.size() - 1).put("date", own.size() == days().size() ? Cell.EMPTY : ListCell.join(own));
        });
        return rows;
    }

    List<Map<String, Cell>> chairs(SlotRanges ranges) {
        return event.chairs().stream()
                .map(chair -> Map.of(
                        "name", Cell.text(chair.name()),
                        "unavailable",
                                chair.unavailable().isEmpty()
                                        ? Cell.EMPTY
                                        : ListCell.join(ranges.of(chair.unavailable(), ListCell::item)),
                        "max sessions",
                                chair.maxSessions()
                                        .map(BigDecimal::valueOf)
                                        .map(Cell::number)
                                        .orElse(Cell.EMPTY),
                        "topics", FilledCells.words(chair.topics()),
                        "email", FilledCells.text(chair.email())))
                .toList();
    }

    /** Returns the settings. What no row or setting can say stays in the details. */
    Map<String, Cell> settings() {
        Map<Boolean, List<String>> show =
                event.show().stream().collect(Collectors.partitioningBy(seminar.attributes()::containsKey));
        Map<String, Cell> values = new LinkedHashMap<>();
        values.put(Settings.SHOW, FilledCells.words(show.getOrDefault(true, List.of())));
        values.put(Settings.TERM, FilledCells.text(event.term().map(DateRange::toString)));
        values.put(
                Settings.HOLIDAYS,
                FilledCells.words(
                        event.holidays().stream().map(DateRange::toString).toList()));
        values.put(Settings.LANGUAGE, FilledCells.text(event.language()));
        EventData rest = new EventData(
                event.breaks().stream().filter(one -> !listed.contains(one)).toList(),
                event.weekly() && !HoursRows.hasWeekdays(seminar),
                Optional.empty(),
                List.of(),
                Optional.empty(),
                show.getOrDefault(false, List.of()),
                List.of());
        values.put(Settings.DETAILS, DetailsCell.write(rest.into(seminar.details())));
        values.values().removeIf(Cell::isEmpty);
        return values;
    }

    private Set<LocalDate> days() {
        return seminar.slots().stream()
                .flatMap(slot -> slot.start().stream())
                .map(start -> start.local().toLocalDate())
                .collect(Collectors.toSet());
    }
}
