package org.lectern.io.table.time;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.io.Limits;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.table.typed.TypedHours;
import org.lectern.io.table.typed.TypedTime;
import org.lectern.model.Slot;
import org.lectern.model.SlotTime;

/** Finds the slots of a weekday, a range of hours, both, or a span such as {@code 2027-07-05T09:00Z/2027-07-05T12:00Z}. */
final class ClockRanges {
    private static final Pattern SPAN =
            Pattern.compile("(.*\\d:\\d\\d.*?) ?(?:/(?=\\d{4}-)|\\.\\.|[–—]| - ) ?(.*\\d:\\d\\d.*)");

    /** A stretch of time, or with an id a slot. */
    record Window(String id, Instant from, Instant to) {}

    final List<Window> slots = new ArrayList<>();

    private final NavigableSet<LocalDate> dates = new TreeSet<>();
    private final Optional<ZoneId> zone;
    private final Optional<DateOrder> order;

    ClockRanges(List<Slot> all, Optional<ZoneId> zone, Optional<DateOrder> order) {
        this.zone = zone;
        this.order = order;
        for (Slot slot : all) {
            slot.start().ifPresent(start -> {
                Instant from = instant(start, zone);
                slots.add(new Window(
                        slot.id(),
                        from,
                        slot.end().map(end -> instant(end, zone)).orElse(from.plusNanos(1))));
                dates.add(clock(start).toLocalDate());
            });
        }
    }

    /** Returns the slots that lie wholly in the time, or that touch it. Returns nothing where the text names no time. */
    Optional<List<String>> find(String text, boolean touching, Optional<ZoneId> own) {
        boolean byStart = own.isEmpty()
                && TypedHours.of(text).ranges().isEmpty()
                && span(text, own).isEmpty();
        return windows(text, own)
                .map(windows -> slots.stream()
                        .filter(slot -> windows.stream()
                                .anyMatch(window -> byStart
                                        ? !slot.from().isBefore(window.from())
                                                && slot.from().isBefore(window.to())
                                        : touching
                                                ? slot.from().isBefore(window.to())
                                                        && slot.to().isAfter(window.from())
                                                : !slot.from().isBefore(window.from())
                                                        && !slot.to().isAfter(window.to())))
                        .map(Window::id)
                        .toList());
    }

    /** Returns the times that a text names, on the seminar's clock or on a person's own. */
    Optional<List<Window>> windows(String text, Optional<ZoneId> own) {
        if (slots.isEmpty() || text.isEmpty()) {
            return Optional.empty();
        }
        TypedHours hours = TypedHours.of(text);
        List<LocalDate> days = days(hours, own.isPresent());
        if (days.isEmpty() && hours.weekdays().isEmpty()) {
            return span(text, own).map(List::of);
        }
        List<Window> windows = new ArrayList<>();
        for (LocalDate day : days) {
            for (TypedHours.ClockRange range :
                    hours.ranges().isEmpty() ? List.of(new TypedHours.ClockRange(0, 24 * 60)) : hours.ranges()) {
                Instant from = instant(SlotTime.of(day.atStartOfDay().plusMinutes(range.from())), own);
                boolean adjoins = !windows.isEmpty()
                        && windows.get(windows.size() - 1).to().equals(from);
                windows.add(new Window(
                        "",
                        adjoins ? windows.remove(windows.size() - 1).from() : from,
                        instant(SlotTime.of(day.atStartOfDay().plusMinutes(range.to())), own)));
            }
        }
        return Optional.of(windows);
    }

    /** Returns the slot that starts at a time. Of two readings of a date, one may have no slot. */
    Optional<String> startingAt(String text) {
        Set<Instant> starts = starts(text);
        List<String> found = starts.isEmpty()
                ? List.of()
                : slots.stream()
                        .filter(slot -> starts.contains(slot.from()))
                        .map(Window::id)
                        .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** Returns the readings of a time on a date or a weekday. */
    Set<Instant> starts(String text) {
        TypedTime typed = TypedTime.of(text);
        // 09:00-12:00 is a range, and no time with an offset.
        if (!TypedHours.of(text).ranges().isEmpty() || typed.date().isEmpty()) {
            return Set.of();
        }
        return Stream.concat(
                        (order.isPresent() && typed.isAmbiguous() ? order.stream() : Stream.of(DateOrder.values()))
                                .flatMap(each -> typed.date(each).stream()),
                        days(new TypedHours(typed.date(), List.of()), false).stream())
                .flatMap(day -> typed.on(day).stream())
                .map(time -> instant(time, zone))
                .collect(Collectors.toSet());
    }

    /** On another clock, the seminar may begin the day before and end the day after. */
    private List<LocalDate> days(TypedHours hours, boolean elsewhere) {
        Set<DayOfWeek> weekdays = hours.weekdays();
        return !hours.days().isEmpty() && weekdays.isEmpty()
                ? hours.dates(order)
                : dates.stream()
                        .flatMap(date -> elsewhere ? date.minusDays(2).datesUntil(date.plusDays(2)) : Stream.of(date))
                        .distinct()
                        .filter(date -> weekdays.isEmpty() || weekdays.contains(date.getDayOfWeek()))
                        .toList();
    }

    private Optional<Window> span(String text, Optional<ZoneId> own) {
        Matcher ends = SPAN.matcher(text);
        return text.length() > Limits.DIGITS || !ends.matches()
                ? Optional.empty()
                : moment(ends.group(1), own)
                        .flatMap(from -> moment(ends.group(2), own)
                                .filter(from::isBefore)
                                .map(to -> new Window("", from, to)));
    }

    private Optional<Instant> moment(String text, Optional<ZoneId> own) {
        TypedTime typed = TypedTime.of(text);
        return new TypedHours(typed.date(), List.of())
                .dates(order).stream().findFirst().flatMap(typed::on).map(time -> instant(time, own));
    }

    /** In a seminar without a zone, times are compared as they are written. */
    Instant instant(SlotTime time, Optional<ZoneId> own) {
        return zone.isEmpty()
                ? time.local().toInstant(ZoneOffset.UTC)
                : time.local()
                        .atZone(time.offset()
                                .<ZoneId>map(offset -> offset)
                                .or(() -> own)
                                .orElse(zone.get()))
                        .toInstant();
    }

    LocalDateTime clock(SlotTime time) {
        try {
            return time.offset().isPresent() ? SlotCutter.moment(time, zone).toLocalDateTime() : time.local();
        } catch (DateTimeException e) {
            // The seminar's own check refuses a time at the very end of the calendar.
            return time.local();
        }
    }
}
