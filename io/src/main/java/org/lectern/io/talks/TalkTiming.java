package org.lectern.io.talks;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.Zones;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Table;
import org.lectern.io.table.seminar.ListedLecture;
import org.lectern.io.table.time.SlotCutter;
import org.lectern.io.table.time.SlotTimes;
import org.lectern.io.table.typed.Durations;
import org.lectern.io.table.typed.TypedHours;
import org.lectern.io.table.typed.TypedTime;
import org.lectern.model.SlotTime;
import org.lectern.text.Words;

/** Gives each talk its length and any start that its source has, and settles the time zone. */
final class TalkTiming {
    private static final int USUAL_MINUTES = 30;
    /** Two times of day give a length on any day without a clock change. */
    private static final String SOME_DAY = "2027-01-15";

    final Optional<ZoneId> zone;
    private final ReadOptions options;
    private final Consumer<String> notes;
    private final Optional<DateOrder> order;
    private final List<LocalDate> days;

    TalkTiming(TalkSource source, List<ListedLecture> lectures, ReadOptions options, Consumer<String> notes)
            throws BadInputException {
        this.options = options;
        this.notes = notes;
        order = new SlotTimes(lectures.stream().map(ListedLecture::row).toList(), options.dateOrder()).order();
        days = options.talks().hours().stream()
                .flatMap(text -> TypedHours.of(text).dates(options.dateOrder()).stream())
                .distinct()
                .toList();
        String name = options.talks()
                .timezone()
                .or(() -> Zones.named(source.zone()).map(ZoneId::getId))
                .orElse(null);
        if (name != null) {
            zone = Optional.of(Zones.named(name)
                    .orElseThrow(() -> BadInputException.of(source.talks().file, "--timezone", Zones.unknown(name))));
            return;
        }
        Stream<String> spans = Stream.concat(
                source.hours().stream(),
                source.people().stream()
                        .map(person ->
                                person.getOrDefault("available", Cell.EMPTY).read()));
        zone = Stream.concat(
                        lectures.stream().map(lecture -> startIn(lecture.row())),
                        spans.map(span -> span.split("/", 2)[0]))
                .flatMap(text -> time(text, "").flatMap(SlotTime::offset).stream())
                .findFirst()
                .map(offset -> ZoneId.ofOffset("UTC", offset));
        zone.ifPresent(offset ->
                notes.accept("times are in " + offset + ", as the file has them. --timezone names another zone."));
    }

    /** Returns a talk for each showing. Only the first has the source's time. */
    List<ListedTalk> talks(List<ListedLecture> lectures) {

        List<ListedTalk> talks = new ArrayList<>();
        int usual = options.talks().minutes().orElse(USUAL_MINUTES);
        int unstated = 0;
        for (ListedLecture lecture : lectures) {
            Table.Row row = lecture.row();
            Optional<ZonedDateTime> start = start(row);
            Optional<Integer> minutes = lecture.minutes()
                    .or(() -> start.or(() -> moment(row.glance("start"), SOME_DAY))
                            .flatMap(begin -> minutesUntilEnd(row, begin)))
                    .or(() -> Durations.within(row.glance("type")));
            unstated += minutes.isEmpty() && lecture.meeting() == 1 ? 1 : 0;
            talks.add(new ListedTalk(
                    lecture.id(),
                    lecture.rows(),
                    lecture.meeting(),
                    minutes.orElse(usual),
                    start.filter(first -> lecture.meeting() == 1)));
        }
        if (unstated > 0) {
            notes.accept(Words.count(unstated, "talk")
                    + (unstated == 1 ? " states no length, and gets " : " state no length, and get ")
                    + Words.count(usual, "minute")
                    + (options.talks().minutes().isPresent() ? "." : ". --minutes sets another."));
        }
        long repeats =
                lectures.stream().filter(lecture -> lecture.meeting() > 1).count();
        if (repeats > 0) {
            notes.accept("added " + Words.count(repeats, "showing") + " of talks that are given more than once.");
        }
        return talks;
    }

    /** Returns a span of the form {@code start/end}. */
    Optional<TimeSpan> span(String text) {
        String[] ends = text.split("/", 2);
        return moment(ends[0], "")
                .flatMap(start -> moment(ends[ends.length - 1], "")
                        .filter(start::isBefore)
                        .map(end -> new TimeSpan(start, end)));
    }

    private Optional<ZonedDateTime> start(Table.Row row) {
        String text = startIn(row);
        Optional<ZonedDateTime> start = moment(text, dateIn(row));
        if (start.isEmpty() && !text.isEmpty()) {
            TypedTime typed = TypedTime.of(text);
            row.note(
                    "start",
                    typed.isAmbiguous()
                            ? SlotTimes.ambiguity(text, typed)
                            : InputProblems.quote(text)
                                    + " is no date and time, such as 2027-07-05 09:00, so it is not read as the start.");
        } else if (start.isEmpty() && !row.glance("date").isEmpty()) {
            row.note(
                    "date",
                    "a day without a time is not read. To keep a talk to a day, head the column \"available\".");
        }
        return start;
    }

    /** Indico and others put the whole start under "Date". */
    static String startIn(Table.Row row) {
        return row.glance("start").isEmpty()
                        && !TypedTime.of(row.glance("date")).clock().matches("|00?:00(:00)?")
                ? row.glance("date")
                : row.glance("start");
    }

    /** A weekday, or no day at all, is a date where the hours leave only one. */
    private String dateIn(Table.Row row) {
        Set<DayOfWeek> weekdays = new TypedHours(CellText.fold(row.glance("date")), List.of()).weekdays();
        List<LocalDate> dates = days.stream()
                .filter(day -> row.glance("date").isEmpty() || weekdays.contains(day.getDayOfWeek()))
                .toList();
        return dates.size() == 1 ? dates.get(0).toString() : row.glance("date");
    }

    private Optional<Integer> minutesUntilEnd(Table.Row row, ZonedDateTime start) {
        List<TypedHours.ClockRange> ranges = TypedHours.of(row.glance("start")).ranges();
        if (ranges.size() == 1) {
            return Optional.of(ranges.get(0).to() - ranges.get(0).from());
        }
        boolean isClock = TypedTime.of(row.glance("end")).date().isEmpty();
        return moment(row.glance("end"), start.toLocalDate().toString())
                .map(end -> isClock && end.isBefore(start) ? end.plusDays(1) : end)
                .map(end -> Duration.between(start, end).toMinutes())
                .filter(minutes -> minutes > 0 && minutes < Integer.MAX_VALUE)
                .map(Long::intValue);
    }

    private Optional<ZonedDateTime> moment(String text, String date) {
        return time(text, date).map(time -> SlotCutter.moment(time, zone).truncatedTo(ChronoUnit.MINUTES));
    }

    /** A start such as 09:00-09:45 is a range, and no time with an offset. */
    private Optional<SlotTime> time(String text, String date) {
        TypedHours hours = TypedHours.of(text);
        if (hours.ranges().size() == 1) {
            return new TypedHours(hours.days().isEmpty() ? CellText.fold(date) : hours.days(), List.of())
                    .dates(order).stream()
                            .findFirst()
                            .map(day -> SlotTime.of(day.atStartOfDay()
                                    .plusMinutes(hours.ranges().get(0).from())));
        }
        TypedTime typed = TypedTime.of(text);
        return text.isEmpty()
                ? Optional.empty()
                : new TypedHours(typed.date().isEmpty() ? CellText.fold(date) : typed.date(), List.of())
                        .dates(order).stream().findFirst().flatMap(typed::on);
    }
}
