package org.lectern.io.table.seminar;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.event.BreakTime;
import org.lectern.io.event.EventData;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Table;
import org.lectern.io.table.Vocabulary;
import org.lectern.io.table.time.GridEdges;
import org.lectern.io.table.time.SlotCutter;
import org.lectern.io.table.time.SlotTimes;
import org.lectern.io.table.typed.TypedHours;
import org.lectern.io.table.typed.TypedTime;
import org.lectern.model.Mistake.Part;
import org.lectern.model.Slot;
import org.lectern.model.SlotTime;
import org.lectern.text.Words;

/** Reads the table of slots. A row is one slot, or the hours of one or more days, which are cut into many. */
final class SlotsReader {
    /** Unnamed rows of at least this length are a day's hours rather than single periods. */
    private static final int SHORTEST_HOURS = 120;

    /** Hours or a slot. Its day is the weekday that it is on in a weekly timetable. */
    private record Stretch(Optional<SlotTime> start, Optional<SlotTime> end, Optional<String> weekday) {
        long minutes() {
            return start.isPresent() && end.isPresent()
                    ? start.get().until(end.get()).toMinutes()
                    : 0;
        }

        Stretch between(SlotTime from, SlotTime to) {
            return new Stretch(Optional.of(from), Optional.of(to), weekday);
        }
    }

    private record RowSlot(Table.Row row, Slot slot) {}

    final List<Slot> slots = new ArrayList<>();
    /** The slots of the rows that say "every". */
    final List<Slot> cutByHand = new ArrayList<>();

    final SlotTimes times;
    boolean timesAreFaulty;
    boolean weekly;

    private final SeminarTables tables;
    private final Optional<ZoneId> zone;
    private final Numbers numbers;
    private final EventTables event;
    private final List<RowSlot> made = new ArrayList<>();
    private final Vocabulary blocks = new Vocabulary();
    private final Vocabulary days = new Vocabulary();

    SlotsReader(SeminarTables tables, Optional<ZoneId> zone, Numbers numbers, EventTables event) {
        this.tables = tables;
        this.zone = zone;
        this.numbers = numbers;
        this.event = event;
        times = new SlotTimes(tables.rows(TableKind.SLOTS), tables.options.dateOrder());
    }

    static boolean needsSecondVersion(Table.Row row) {
        return isClock(row.glance("start")) && !(row.glance("date") + row.glance("day")).isEmpty();
    }

    /** Reads the rows. The function gives the step for hours that name none, where lectures have minutes. */
    void read(List<Table.Row> rows, Optional<ToIntFunction<GridEdges>> grid, References references, Additions additions)
            throws BadInputException {
        List<List<Stretch>> stretches =
                new ArrayList<>(rows.stream().map(this::stretches).toList());
        event.readBreaks(
                stretches.stream()
                        .flatMap(List::stream)
                        .flatMap(stretch -> Stream.concat(
                                stretch.start().stream().map(SlotTime::local),
                                stretch.end().stream()
                                        .filter(end -> stretch.minutes() > 0)
                                        .map(end -> end.local().minusMinutes(1))))
                        .map(LocalDateTime::toLocalDate)
                        .distinct()
                        .toList(),
                references);
        boolean areHours = tables.isTalkList
                || (rows.stream()
                                .allMatch(row -> row.glance("id").isEmpty()
                                        && row.glance("every").isEmpty())
                        && stretches.stream()
                                .flatMap(List::stream)
                                .anyMatch(stretch -> stretch.minutes() >= SHORTEST_HOURS));
        Predicate<Table.Row> getsStep = row -> grid.isPresent()
                && row.glance("every").isEmpty()
                && (areHours
                        || (!row.glance("hours").isEmpty() && row.glance("id").isEmpty()));
        boolean repeats = stretches.stream().anyMatch(some -> some.size() > 1);
        List<Slot> toCut = new ArrayList<>();
        for (int n = 0; n < rows.size(); n++) {
            Table.Row row = rows.get(n);
            if (weekly
                    && stretches.get(n).stream()
                            .anyMatch(stretch -> stretch.weekday().isEmpty())) {
                row.report(
                        "date",
                        "other rows have weekdays, so the timetable is weekly. Give this one a weekday and hours too.");
            }
            if (getsStep.test(row) || !row.glance("every").isEmpty()) {
                stretches.set(
                        n, stretches.get(n).stream().flatMap(this::aroundBreaks).toList());
            }
            stretches.get(n).stream()
                    .filter(stretch -> getsStep.test(row) && stretch.minutes() > 0)
                    .forEach(stretch -> toCut.add(slot("", stretch).build()));
        }
        int step = grid.map(function -> function.applyAsInt(new GridEdges(toCut, zone, times.order())))
                .orElse(0);
        if (!tables.isTalkList
                && toCut.stream()
                        .anyMatch(slot -> slot.start()
                                        .orElseThrow()
                                        .until(slot.end().orElseThrow())
                                        .toMinutes()
                                > step)) {
            rows.stream()
                    .filter(getsStep)
                    .findFirst()
                    .orElseThrow()
                    .note(
                            "every",
                            "the hours are cut into slots of " + Words.count(step, "minute")
                                    + ". A column \"every\" sets another length.");
        }
        for (int n = 0; n < rows.size(); n++) {
            Table.Row row = rows.get(n);
            Optional<Integer> every = getsStep.test(row) ? Optional.of(step) : Numbers.minutes(row, "every");
            if (every.orElse(1) < 1) {
                row.report("every", "a slot lasts at least 1 minute.");
                every = Optional.empty();
            }
            add(row, stretches.get(n), every);
        }
        // A row for each period of Mon-Fri cannot be listed in time order.
        if (repeats && made.stream().allMatch(one -> one.slot().start().isPresent())) {
            made.sort(Comparator.comparing(one ->
                    SlotCutter.moment(one.slot().start().orElseThrow(), zone).toInstant()));
        }
        for (RowSlot one : made) {
            slots.add(one.slot());
            additions.add(Part.SLOTS, one.row(), seminar -> seminar.slot(one.slot()));
        }
    }

    private Stream<Stretch> aroundBreaks(Stretch whole) {
        if (whole.minutes() <= 0) {
            return Stream.of(whole);
        }
        List<Stretch> parts = new ArrayList<>();
        SlotTime from = whole.start().orElseThrow();
        SlotTime to = whole.end().orElseThrow();
        for (BreakTime rest : event.breaks) {
            if (rest.rooms().isEmpty()
                    && rest.start().isBefore(clock(to))
                    && rest.end().isAfter(clock(from))) {
                if (rest.start().isAfter(clock(from))) {
                    parts.add(whole.between(from, like(from, rest.start())));
                }
                from = like(from, rest.end());
            }
        }
        if (from.equals(whole.start().orElseThrow()) || clock(from).isBefore(clock(to))) {
            parts.add(whole.between(from, to));
        }
        return parts.stream();
    }

    private LocalDateTime clock(SlotTime time) {
        return SlotCutter.moment(time, zone).toLocalDateTime();
    }

    private SlotTime like(SlotTime other, LocalDateTime local) {
        return other.offset()
                .filter(offset -> zone.isEmpty())
                .map(offset -> SlotTime.of(local.atOffset(offset)))
                .orElse(SlotTime.of(local));
    }

    private static Slot.Builder slot(String id, Stretch stretch) {
        Slot.Builder slot = Slot.builder(id);
        stretch.start().ifPresent(slot::start);
        stretch.end().ifPresent(slot::end);
        stretch.weekday().ifPresent(slot::day);
        return slot;
    }

    private void add(Table.Row row, List<Stretch> stretches, Optional<Integer> every) throws BadInputException {
        Optional<String> id = row.text("id");
        Optional<String> named =
                Optional.of(row.cell("block")).filter(cell -> !cell.isEmpty()).map(blocks::read);
        Optional<String> day = Optional.of(row.cell("day"))
                .filter(cell -> !cell.isEmpty() && !dayIsDate(row))
                .map(days::read);
        Optional<Integer> maxParallel = numbers.count(row, "max parallel");
        int number = 0;
        for (Stretch whole : stretches) {
            Optional<String> block = named;
            List<Stretch> parts = new ArrayList<>(List.of(whole));
            if (every.isPresent() && whole.start().isPresent() && whole.end().isPresent()) {
                List<SlotTime> cuts =
                        SlotCutter.cuts(whole.start().get(), whole.end().get(), every.get(), zone);
                parts = IntStream.range(1, cuts.size())
                        .mapToObj(n -> whole.between(cuts.get(n - 1), cuts.get(n)))
                        .toList();
                block = Optional.of(stretches.size() == 1 ? named.or(() -> id).orElse(blockOf(whole)) : blockOf(whole));
            } else if (every.isPresent()
                    && (row.glance("start").isEmpty() || row.glance("end").isEmpty())) {
                row.report("every", "only a row with a start and an end can be cut. Fill in both, or clear this cell.");
            }
            for (Stretch part : parts) {
                String suffix = every.isPresent() || stretches.size() > 1 ? "." + ++number : "";
                Slot.Builder slot = slot(
                        id.map(own -> own + suffix)
                                .or(() -> part.start().map(start -> SlotCutter.idOf(start, weekly)))
                                .orElse("row " + row.number()),
                        part);
                block.ifPresent(slot::block);
                day.ifPresent(slot::day);
                maxParallel.ifPresent(slot::maxParallel);
                made.add(new RowSlot(row, slot.build()));
                if (!row.glance("every").isEmpty()) {
                    cutByHand.add(slot.build());
                }
            }
            if (made.size() > Limits.ENTITIES) {
                throw row.refusal("every", InputProblems.pastLimit(Limits.ENTITIES, "slots"));
            }
        }
    }

    private String blockOf(Stretch whole) {
        return SlotCutter.blockOf(whole.start().orElseThrow(), whole.end().orElseThrow(), weekly);
    }

    private List<Stretch> stretches(Table.Row row) {
        long mistakes = tables.problems.count();
        List<Stretch> stretches;
        if (!row.glance("hours").isEmpty()
                || (isClock(row.glance("start"))
                        && (dayIsDate(row) || !row.glance("date").isEmpty()))) {
            stretches = onDates(row);
        } else {
            Optional<SlotTime> start = times.start(row);
            stretches = List.of(new Stretch(start, times.end(row, start), Optional.empty()));
            if (row.glance("start").isEmpty() && tables.version > 1) {
                if (row.glance("id").isEmpty()) {
                    row.report("start", "the row has no hours, start or id. Fill one in, or clear the row.");
                } else if (!row.glance("date").isEmpty()) {
                    row.note(
                            "date",
                            "a date is read only with hours or a start. To name the slot's day, head the column \"day\".");
                }
            }
            timesAreFaulty |= start.isEmpty() && !row.glance("start").isEmpty();
        }
        timesAreFaulty |= tables.problems.count() > mistakes;
        return stretches;
    }

    private List<Stretch> onDates(Table.Row row) {
        TypedHours hours = TypedHours.of(row.glance("hours"));
        String column = dayIsDate(row)
                ? "day"
                : row.glance("date").isEmpty() && !hours.days().isEmpty() ? "hours" : "date";
        String text = column.equals("hours") ? hours.days() : row.glance(column);
        TypedHours when = new TypedHours(CellText.fold(text), List.of());
        boolean isWeekly = !when.weekdays().isEmpty();
        weekly |= isWeekly;
        List<LocalDate> dates = isWeekly
                ? when.weekdays().stream()
                        .map(EventData.firstMonday(event.term)::with)
                        .toList()
                : when.dates(times.order());
        if (!row.glance("hours").isEmpty()
                && (hours.ranges().isEmpty() || (!hours.days().isEmpty() && !column.equals("hours")))) {
            row.report(
                    "hours",
                    InputProblems.quote(row.glance("hours"))
                            + " is no range of times. Type it as 09:00-12:30, 14:00-17:00.");
            return List.of();
        }
        if (dates.isEmpty()) {
            TypedTime typed = TypedTime.of(text);
            row.report(
                    column,
                    typed.isAmbiguous()
                            ? SlotTimes.ambiguity(text, typed)
                            : (text.isEmpty()
                                            ? "the hours have no date."
                                            : InputProblems.quote(text) + " is not a date or a weekday."
                                                    + TypedHours.weekdayHint(text))
                                    + " Type it as 2027-07-05, 2027-07-05..2027-07-06 or Mon-Fri.");
        }
        if (!TypedHours.of(row.glance("start")).ranges().isEmpty()) {
            row.report("start", InputProblems.quote(row.glance("start")) + " is a range. Head the column \"hours\".");
        }
        if (!hours.ranges().isEmpty() && !(row.glance("start") + row.glance("end")).isEmpty()) {
            row.report("hours", "the row has both hours and a start or an end. Keep one of the two.");
        }
        List<Stretch> stretches = new ArrayList<>();
        for (LocalDate date : dates) {
            Optional<String> weekday = Optional.of(SlotCutter.dayOf(SlotTime.of(date.atStartOfDay())))
                    .filter(name -> isWeekly);
            for (TypedHours.ClockRange range : hours.ranges()) {
                stretches.add(new Stretch(
                        Optional.of(SlotTime.of(date.atStartOfDay().plusMinutes(range.from()))),
                        Optional.of(SlotTime.of(date.atStartOfDay().plusMinutes(range.to()))),
                        weekday));
            }
            if (hours.ranges().isEmpty()) {
                Optional<SlotTime> start = TypedTime.of(row.glance("start")).on(date);
                stretches.add(new Stretch(start, times.end(row, start), weekday));
            }
        }
        return stretches;
    }

    /** People head a column of dates "day" as readily as "date". */
    private static boolean dayIsDate(Table.Row row) {
        return row.glance("date").isEmpty()
                && !row.glance("day").isEmpty()
                && (isClock(row.glance("start"))
                        || (!row.glance("hours").isEmpty()
                                && TypedHours.of(row.glance("hours")).days().isEmpty()));
    }

    private static boolean isClock(String text) {
        TypedTime typed = TypedTime.of(text);
        return typed.date().isEmpty() && typed.on(LocalDate.EPOCH).isPresent();
    }
}
