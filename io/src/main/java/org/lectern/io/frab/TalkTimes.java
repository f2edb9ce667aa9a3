package org.lectern.io.frab;

import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.lectern.io.frab.Programme.Talk;
import org.lectern.io.publication.Publication;
import org.lectern.io.source.InputProblems;
import org.lectern.model.SlotTime;

/** Works out when a talk starts and how long it lasts. Each {@link DateTimeException} says what to mend. */
final class TalkTimes {
    /** Where a programme says nothing of its change of day, earlier starts are in the night after their day. */
    private static final Duration USUAL_DAY_CHANGE = Duration.ofHours(6);

    /** pretalx writes a day or more as days, hours and minutes, and never pads the days. */
    private static final Pattern DAYS = Pattern.compile("([1-9][0-9]?):([01][0-9]|2[0-3]):([0-5][0-9])");

    private static final Pattern SPAN = Pattern.compile("([0-9]{1,4}):([0-9]{2})(?::([0-5]?[0-9]))?");
    private static final Pattern DATE = Pattern.compile("[0-9]{4}-[0-9]{2}-[0-9]{2}");
    private static final Pattern MOMENT = Pattern.compile(
            "(" + DATE + ")[T ]([0-9]{2}:[0-9]{2}(?::[0-9]{2})?)(?:\\.[0-9]+)? ?(Z|[+-][0-9]{2}(?::?[0-9]{2})?)?");

    private final @Nullable ZoneId zone;
    private final String dayChange;

    private final Programme programme;
    private final boolean writesDays;
    private final Set<Fields> daysWithDaytime = new HashSet<>();
    private final List<Talk> takenForNight = new ArrayList<>();
    private final List<Talk> takenForDays = new ArrayList<>();

    TalkTimes(@Nullable ZoneId zone, Programme programme) {
        this.zone = zone;
        this.programme = programme;
        dayChange = programme.conference.get("day_change");
        // A script that prints 0:45:00 means an hour by 1:00:00.
        writesDays = programme.isFromPretalx()
                || programme.talks.stream()
                        .map(talk -> talk.fields().get("duration"))
                        .noneMatch(text -> text.matches("[0-9](:[0-9]{2}){2}")
                                && !DAYS.matcher(text).matches());
        for (Talk talk : programme.talks) {
            String start = talk.fields().get("start");
            if (SPAN.matcher(start).matches() && span("start", start).compareTo(USUAL_DAY_CHANGE) >= 0) {
                daysWithDaytime.add(talk.day());
            }
        }
    }

    void noteGuesses() {
        programme.note(
                takenForNight, "it starts before 06:00 and has no date. It is taken to be in the night after its day.");
        programme.note(
                takenForDays,
                "the duration has three parts. They are taken as days, hours and minutes, as pretalx writes them.");
    }

    /** Returns the start on the clock of the zone, if there is one. */
    SlotTime start(Talk talk) {
        String date = talk.fields().get("date");
        String time = talk.fields().get("start");
        if (!date.isEmpty() && !DATE.matcher(date).matches()) {
            return inZone(moment(date));
        }
        if (MOMENT.matcher(time).matches()) {
            return inZone(moment(time));
        }
        Duration clock = span("start", time);
        LocalDateTime start =
                date.isEmpty() ? onDay(talk, clock) : date(date).atStartOfDay().plus(clock);
        Optional<ZoneOffset> offset =
                zone == null ? bound(talk.day(), "start").flatMap(SlotTime::offset) : Optional.empty();
        return inZone(offset.isPresent() ? SlotTime.of(start.atOffset(offset.get())) : SlotTime.of(start));
    }

    Duration duration(Talk talk, SlotTime start) {
        String duration = talk.fields().get("duration");
        String end = talk.fields().get("end");
        if (!duration.isEmpty() || end.isEmpty()) {
            return statedDuration(talk, duration);
        }
        Duration length =
                start.until(inZone(SPAN.matcher(end).matches() ? next(span("end", end), start) : moment(end)));
        if (length.isNegative()) {
            throw new DateTimeException("the end " + end + " is before the start " + start + ".");
        }
        return length;
    }

    private Duration statedDuration(Talk talk, String text) {
        Matcher days = DAYS.matcher(text);
        if (!writesDays || !days.matches()) {
            return text.matches("[0-9]{1,4}") ? Duration.ofMinutes(Integer.parseInt(text)) : span("duration", text);
        }
        if (!programme.isFromPretalx()) {
            takenForDays.add(talk);
        }
        return Duration.ofDays(Integer.parseInt(days.group(1)))
                .plusHours(Integer.parseInt(days.group(2)))
                .plusMinutes(Integer.parseInt(days.group(3)));
    }

    /** Returns the first time after the start at which the clock shows this. 24:30 is half past midnight. */
    private SlotTime next(Duration clock, SlotTime start) {
        LocalDateTime end = start.local().with(LocalTime.MIDNIGHT.plus(clock));
        LocalDateTime later = end.isBefore(start.local()) ? end.plusDays(1) : end;
        return zone == null && start.offset().isPresent()
                ? SlotTime.of(later.atOffset(start.offset().get()))
                : SlotTime.of(later);
    }

    /** Returns whether a talk's time of day fits neither the clock in its own date nor that of the zone. */
    static boolean contradictsItself(Talk talk, SlotTime start) {
        String clock = talk.fields().get("start");
        Matcher date = MOMENT.matcher(talk.fields().get("date"));
        if (!date.matches() || !SPAN.matcher(clock).matches()) {
            return false;
        }
        String stated = LocalTime.MIDNIGHT.plus(span("start", clock)).toString();
        return !date.group(2).startsWith(stated)
                && !start.local().toLocalTime().toString().startsWith(stated);
    }

    /** Returns whether a talk's date reads otherwise on the zone's clock. One in UTC is meant to, unless its start is in UTC too. */
    static boolean isStatedOnAnotherClock(Talk talk, SlotTime start) {
        Matcher date = MOMENT.matcher(talk.fields().get("date"));
        if (!date.matches() || date.group(3) == null || start.offset().isEmpty()) {
            return false;
        }
        ZoneOffset stated = ZoneOffset.of(date.group(3));
        String clock = talk.fields().get("start");
        return !stated.equals(start.offset().get())
                && (!stated.equals(ZoneOffset.UTC)
                        || (!clock.isEmpty() && date.group(2).startsWith(clock)));
    }

    /** A day lists the small hours that follow it, up to the conference's change of day or its own end. */
    private LocalDateTime onDay(Talk talk, Duration clock) {
        Fields day = talk.day();
        String date = day.get("date", "start", "day_start");
        LocalDateTime start = (MOMENT.matcher(date).matches()
                        ? moment(date).local().toLocalDate()
                        : date(date))
                .atStartOfDay()
                .plus(clock);
        Optional<SlotTime> opens = bound(day, "start");
        Optional<SlotTime> closes = bound(day, "end");
        boolean nextDate = (opens.isPresent() && closes.isPresent())
                ? start.isBefore(opens.get().local())
                        && !start.plusDays(1).isAfter(closes.get().local())
                : !dayChange.isEmpty() && clock.compareTo(span("day_change", dayChange)) < 0;
        boolean unstated = (opens.isEmpty() || closes.isEmpty()) && dayChange.isEmpty();
        if (unstated && clock.compareTo(USUAL_DAY_CHANGE) < 0 && daysWithDaytime.contains(day)) {
            takenForNight.add(talk);
            return start.plusDays(1);
        }
        return nextDate ? start.plusDays(1) : start;
    }

    private Optional<SlotTime> bound(Fields day, String which) {
        String text = day.get(which, "day_" + which);
        return MOMENT.matcher(text).matches() ? Optional.of(moment(text)) : Optional.empty();
    }

    private SlotTime inZone(SlotTime time) {
        if (zone == null) {
            return time;
        }
        List<ZoneOffset> offsets =
                time.offset().map(List::of).orElse(zone.getRules().getValidOffsets(time.local()));
        if (offsets.size() != 1) {
            throw new DateTimeException("the clocks in " + zone + (offsets.isEmpty() ? " skip " : " repeat ") + time
                    + ". Give the talk a date with an offset, such as " + time
                    + zone.getRules().getOffset(time.local()) + ".");
        }
        return SlotTime.of(
                time.local().atOffset(offsets.get(0)).atZoneSameInstant(zone).toOffsetDateTime());
    }

    private SlotTime moment(String text) {
        Matcher parts = MOMENT.matcher(text);
        String cause = InputProblems.quote(text) + " is not a date and time. Write it as 2027-07-05T09:00:00+02:00.";
        if (!parts.matches()) {
            throw new DateTimeException(cause);
        }
        try {
            LocalDateTime local = LocalDateTime.parse(parts.group(1) + "T" + parts.group(2));
            String offset = parts.group(3);
            return offset == null || (zone == null && offset.equals(Publication.NO_OFFSET))
                    ? SlotTime.of(local)
                    : SlotTime.of(local.atOffset(ZoneOffset.of(offset)));
        } catch (DateTimeException e) {
            throw new DateTimeException(cause, e);
        }
    }

    private static LocalDate date(String text) {
        String cause = text.isEmpty()
                ? "neither the talk nor its day has a date. Give it one, such as 2027-07-05."
                : InputProblems.quote(text) + " is not a date. Write it as 2027-07-05.";
        if (!DATE.matcher(text).matches()) {
            throw new DateTimeException(cause);
        }
        try {
            return LocalDate.parse(text);
        } catch (DateTimeException e) {
            throw new DateTimeException(cause, e);
        }
    }

    private static Duration span(String key, String text) {
        Matcher parts = SPAN.matcher(text);
        if (!parts.matches()) {
            throw new DateTimeException("the " + key
                    + (text.isEmpty() ? " is missing" : " " + InputProblems.quote(text) + " cannot be read")
                    + ". Write hours and minutes, such as 01:30.");
        }
        return Duration.ofHours(Integer.parseInt(parts.group(1)))
                .plusMinutes(Integer.parseInt(parts.group(2)))
                .plusSeconds(parts.group(3) == null ? 0 : Integer.parseInt(parts.group(3)));
    }
}
