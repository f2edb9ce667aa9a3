package org.lectern.io.table.seminar;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.event.BreakTime;
import org.lectern.io.event.Chair;
import org.lectern.io.event.DateRange;
import org.lectern.io.event.EventData;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Grid;
import org.lectern.io.table.IdIndex;
import org.lectern.io.table.Layout;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Table;
import org.lectern.io.table.time.SlotSpans;
import org.lectern.io.table.time.SlotTimes;
import org.lectern.io.table.typed.TypedHours;
import org.lectern.io.table.typed.TypedTime;
import org.lectern.model.Axis;
import org.lectern.model.Seminar;

/** Reads what an event has besides its rules: the settings of its term, its breaks and its chairs. */
public final class EventTables {
    /** The layout by which a file of chairs is read. */
    public static final Layout CHAIRS = TableKind.CHAIRS.layout(2);

    private static final String BREAK = "Break";

    final List<BreakTime> breaks;
    final Optional<DateRange> term;

    private final SeminarTables tables;
    private final Settings settings;
    private final Map<String, Object> details;
    private final EventData stored;

    EventTables(SeminarTables tables, Settings settings) {
        this.tables = tables;
        this.settings = settings;
        details = settings.row(Settings.DETAILS)
                .map(row -> DetailsCell.read(row, "value", EventData::of))
                .orElse(Map.of());
        stored = EventData.of(details);
        breaks = new ArrayList<>(stored.breaks());
        term = settings.row(Settings.TERM)
                .filter(row -> !row.glance("value").isEmpty())
                .flatMap(row -> dates(row, row.glance("value"), "2027-10-11..2028-02-04"))
                .or(stored::term);
    }

    /** Returns a seminar with the chairs that a file of their own lists. */
    public static Seminar withChairs(Seminar seminar, Grid grid, ReadOptions options) throws BadInputException {
        SeminarTables tables = SeminarTables.ofChairs(grid, options);
        tables.giveAccount();
        EventData event = EventData.of(seminar);
        SlotSpans spans = new SlotSpans(
                seminar.slots(), new IdIndex("slot", seminar.ids(Axis.SLOT)), seminar.timezone(), options.dateOrder());
        List<Chair> chairs = chairs(tables, new Lists(tables, new References(tables), spans, false, event.weekly()));
        tables.problems.throwIfAny();
        return seminar.toBuilder()
                .details(event.withChairs(chairs).into(seminar.details()))
                .build();
    }

    /** Reads the breaks of the table and of the options, for an event on these days. */
    void readBreaks(List<LocalDate> days, References references) {
        for (Table.Row row : tables.rows(TableKind.BREAKS)) {
            String column = row.glance("hours").isEmpty() && row.table().column("start") >= 0 ? "start" : "hours";
            TypedTime start = TypedTime.of(row.glance("start"));
            String hours = column.equals("hours")
                    ? row.glance("hours")
                    : start.date() + " " + start.clock() + "-"
                            + TypedTime.of(row.glance("end")).clock();
            Cell rooms = row.cell("rooms");
            add(
                    row.text("title").orElse(BREAK),
                    row.glance("date"),
                    TypedHours.of(hours),
                    days,
                    rooms.isEmpty() ? List.of() : references.list(row, "rooms", rooms, Axis.ROOM),
                    (isDate, cause) -> row.report(isDate && !row.glance("date").isEmpty() ? "date" : column, cause));
        }
        for (String text : tables.options.breaks()) {
            List<String> words = List.of(text.strip().split("\\s+"));
            int end = words.size();
            while (end > 0
                    && TypedHours.of(String.join(" ", words.subList(0, end)))
                            .ranges()
                            .isEmpty()) {
                end--;
            }
            String title = String.join(" ", words.subList(end, words.size()));
            add(
                    title.isEmpty() ? BREAK : title,
                    "",
                    TypedHours.of(end == 0 ? text : String.join(" ", words.subList(0, end))),
                    days,
                    List.of(),
                    (isDate, cause) -> tables.problems.add(
                            0, tables.path, "--break", cause + " The title comes last, as in \"12:30-14:00 Lunch\"."));
        }
        breaks.sort(Comparator.comparing(BreakTime::start));
    }

    /** Returns the seminar's details with all of this in them, given the tags that its lectures have. */
    Map<String, Object> details(boolean weekly, Set<String> attributes, Lists lists) throws BadInputException {
        List<DateRange> holidays = new ArrayList<>(stored.holidays());
        settings.row(Settings.HOLIDAYS)
                .ifPresent(row -> ListCell.split(
                                row.cell("value"), whole -> !days(whole.read()).isEmpty())
                        .forEach(item -> dates(row, item.read(), "2027-11-01; 2027-12-24..2028-01-06")
                                .ifPresent(holidays::add)));
        settings.row(Settings.TERM)
                .filter(row -> !weekly && !stored.weekly() && term.isPresent())
                .ifPresent(
                        row -> row.note(
                                "value",
                                "the slots have dates, so nothing repeats through the term. For a weekly timetable, give them a day such as Mon-Fri."));
        List<String> show = new ArrayList<>(stored.show());
        settings.row(Settings.SHOW)
                .ifPresent(row -> Settings.shownIn(row).forEach(word -> {
                    String tag = TagColumns.attribute(word, attributes);
                    show.add(tag);
                    if (!attributes.contains(tag)) {
                        List<String> columns = new ArrayList<>(attributes);
                        tables.table(TableKind.LECTURES)
                                .ifPresent(table ->
                                        table.otherColumns().forEach(column -> columns.add(table.heading(column))));
                        row.report(
                                "value",
                                "no lecture has anything in a column " + InputProblems.quote(word) + "."
                                        + tables.problems.hint(word, columns));
                    }
                }));
        List<Chair> chairs = new ArrayList<>(stored.chairs());
        chairs.addAll(chairs(tables, lists));
        return new EventData(
                        breaks,
                        weekly || stored.weekly(),
                        term,
                        holidays,
                        language().or(stored::language),
                        show,
                        chairs)
                .into(details);
    }

    private Optional<String> language() {
        Table.Row row = settings.row(Settings.LANGUAGE).orElse(null);
        if (row == null || row.glance("value").isEmpty()) {
            return Optional.empty();
        }
        String text = CellText.fold(row.glance("value"));
        Optional<String> code = EventData.LANGUAGES.stream()
                .filter(known -> text.matches(known + "([-_]..)?")
                        || Stream.of(Locale.ENGLISH, Locale.forLanguageTag(known))
                                .anyMatch(in -> Locale.forLanguageTag(known)
                                        .getDisplayLanguage(in)
                                        .equalsIgnoreCase(text)))
                .findFirst();
        if (code.isEmpty()) {
            row.report(
                    "value",
                    "no language " + InputProblems.quote(row.glance("value")) + "."
                            + tables.problems.hint(text, EventData.LANGUAGES) + " The languages are en, de and ru.");
        }
        return code;
    }

    private static List<Chair> chairs(SeminarTables tables, Lists lists) throws BadInputException {
        Numbers numbers = new Numbers(tables.options.decimalMark());
        Map<String, Chair> chairs = new LinkedHashMap<>();
        for (Table.Row row : tables.rows(TableKind.CHAIRS)) {
            String name = row.required("name", "Name the chair, or clear the row.")
                    .map(Cell::read)
                    .orElse("");
            Optional<Integer> most = numbers.count(row, "max sessions");
            if (most.orElse(0) < 0) {
                row.report("max sessions", "the most sessions are negative. Use 0 or more.");
            }
            Chair chair = new Chair(
                    name,
                    lists.slots(row, "unavailable", Optional.empty()).orElse(List.of()),
                    most.filter(count -> count >= 0),
                    ListCell.split(row.cell("topics"), whole -> false).stream()
                            .map(Cell::read)
                            .toList(),
                    row.text("email"));
            if (chairs.putIfAbsent(CellText.fold(name), chair) != null && !name.isEmpty()) {
                row.report("name", InputProblems.quote(name) + " is given twice. Keep one row.");
            }
        }
        return List.copyOf(chairs.values());
    }

    /** A mistake comes with whether it lies in the date. */
    private void add(
            String title,
            String date,
            TypedHours hours,
            List<LocalDate> days,
            List<String> rooms,
            BiConsumer<Boolean, String> mistakes) {
        String when = date.isEmpty() ? hours.days() : date;
        if (hours.ranges().isEmpty()) {
            mistakes.accept(
                    false, InputProblems.quote(hours.days()) + " is no range of times. Type it as 12:30-14:00.");
            return;
        }
        Set<LocalDate> dates = new TreeSet<>(when.isEmpty() ? days : List.of());
        for (Cell item :
                ListCell.split(Cell.typed(when), whole -> !days(whole.read()).isEmpty())) {
            Set<DayOfWeek> weekdays = new TypedHours(CellText.fold(item.read()), List.of()).weekdays();
            List<LocalDate> named = days(item.read());
            List<LocalDate> found = days.stream()
                    .filter(day -> weekdays.contains(day.getDayOfWeek()) || named.contains(day))
                    .toList();
            if (weekdays.isEmpty() && named.isEmpty()) {
                mistakes.accept(
                        true,
                        InputProblems.quote(item.read()) + " is no date or weekday."
                                + TypedHours.weekdayHint(item.read()) + " Type it as 2027-07-05 or Monday.");
            } else if (found.isEmpty() && !days.isEmpty()) {
                tables.note(tables.path + ": the break " + InputProblems.quote(title) + " is left out on "
                        + InputProblems.quote(item.read()) + ", as that is no day of the seminar.");
            }
            dates.addAll(found);
        }
        if (days.isEmpty() && tables.problems.isEmpty()) {
            tables.note(tables.path + ": the break " + InputProblems.quote(title)
                    + " is left out, as the slots have no times.");
        }
        for (LocalDate day : dates) {
            hours.ranges().stream()
                    .map(range -> new BreakTime(
                            title,
                            day.atStartOfDay().plusMinutes(range.from()),
                            day.atStartOfDay().plusMinutes(range.to()),
                            rooms))
                    .filter(one -> !breaks.contains(one))
                    .forEach(breaks::add);
        }
    }

    private Optional<DateRange> dates(Table.Row row, String text, String example) {
        List<LocalDate> days = days(text);
        if (days.isEmpty()) {
            TypedTime typed = TypedTime.of(text);
            row.report(
                    "value",
                    typed.isAmbiguous()
                            ? SlotTimes.ambiguity(text, typed)
                            : InputProblems.quote(text)
                                    + " is no date, or range of up to a year with the earlier date first. Type it as "
                                    + example + ".");
            return Optional.empty();
        }
        return Optional.of(new DateRange(days.get(0), days.get(days.size() - 1)));
    }

    private List<LocalDate> days(String text) {
        return new TypedHours(CellText.fold(text), List.of()).dates(tables.options.dateOrder());
    }
}
