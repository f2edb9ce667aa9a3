package org.lectern.io.table.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lectern.io.ReadOptions.DateOrder;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Table;
import org.lectern.io.table.typed.TypedTime;
import org.lectern.model.SlotTime;

/** Reads the starts and ends of the slots. One date such as {@code 15/03/2027} shows the order of all the others. */
public final class SlotTimes {
    private static final int LONGEST_NIGHT_HOURS = 12;

    private final Optional<DateOrder> order;
    private boolean toldOfAmbiguity;

    public SlotTimes(List<Table.Row> slots, Optional<DateOrder> named) {
        Set<DateOrder> seen = EnumSet.noneOf(DateOrder.class);
        for (Table.Row row : slots) {
            for (String column : List.of("start", "end", "date")) {
                String text = row.peek(row.table().column(column)).read();
                TypedTime typed = TypedTime.of(text);
                if (!text.isEmpty() && typed.dependsOnOrder() && !typed.isAmbiguous()) {
                    seen.add(typed.date(DateOrder.DMY).isPresent() ? DateOrder.DMY : DateOrder.MDY);
                }
            }
        }
        order = named.or(() -> seen.size() == 1 ? seen.stream().findAny() : Optional.empty());
    }

    public Optional<DateOrder> order() {
        return order;
    }

    /** Returns the cause and the remedy for a date with two readings. */
    public static String ambiguity(String text, TypedTime typed) {
        return InputProblems.quote(text) + " is ambiguous: it could be "
                + typed.date(DateOrder.DMY).orElseThrow() + " or "
                + typed.date(DateOrder.MDY).orElseThrow()
                + ", and no other date shows whether the day or the month comes first. Write dates with the year first,"
                + " or say which with --dates dmy or --dates mdy.";
    }

    public Optional<SlotTime> start(Table.Row row) {
        return read(row, "start");
    }

    /** An end may be a time alone, on the day of the start or in the night after it. */
    public Optional<SlotTime> end(Table.Row row, Optional<SlotTime> start) {
        TypedTime typed = TypedTime.of(row.peek(row.table().column("end")).read());
        boolean hasStart = !row.peek(row.table().column("start")).isEmpty();
        // A spreadsheet counts days from 1899, so that is where 25:00 lands in a column of dates.
        typed = typed.date().matches("1899-12-3[01]|1900-01-0[01]") ? new TypedTime("", typed.clock()) : typed;
        TypedTime clock = typed;
        if (!hasStart || !typed.date().isEmpty() || typed.on(LocalDate.EPOCH).isEmpty()) {
            return read(row, "end");
        }
        return start.flatMap(begin -> clock.on(begin.local().toLocalDate()).map(end -> following(begin, end)));
    }

    private static SlotTime following(SlotTime start, SlotTime end) {
        // 23:00 to 00:30 runs into the night, while 10:00 to 09:00 is a slip, which the seminar refuses.
        boolean nextDay = !end.local().isAfter(start.local())
                && (end.local().toLocalTime().equals(LocalTime.MIDNIGHT)
                        || !end.local().plusDays(1).isAfter(start.local().plusHours(LONGEST_NIGHT_HOURS)));
        LocalDateTime local = end.local().plusDays(nextDay ? 1 : 0);
        return end.offset()
                .or(start::offset)
                .map(offset -> SlotTime.of(local.atOffset(offset)))
                .orElse(SlotTime.of(local));
    }

    private Optional<SlotTime> read(Table.Row row, String column) {
        Cell cell = row.cell(column);
        if (cell.isEmpty()) {
            return Optional.empty();
        }
        String text = cell.read();
        TypedTime typed = TypedTime.of(text);
        if (order.isEmpty() && typed.isAmbiguous()) {
            if (!toldOfAmbiguity) {
                row.report(column, ambiguity(text, typed));
            }
            toldOfAmbiguity = true;
            return Optional.empty();
        }
        Optional<LocalDate> date = order.isPresent()
                ? typed.date(order.get())
                : typed.date(DateOrder.DMY).or(() -> typed.date(DateOrder.MDY));
        Optional<SlotTime> time = date.flatMap(typed::on).or(() -> iso(text));
        if (time.isEmpty()) {
            row.report(column, InputProblems.quote(text) + " " + fault(cell, typed, date.isPresent()));
        }
        return time;
    }

    private static Optional<SlotTime> iso(String text) {
        try {
            return Optional.of(SlotTime.parse(text.replace(' ', 'T')));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    private static String fault(Cell cell, TypedTime typed, boolean hasDate) {
        if (cell.kind() == Cell.ValueType.NUMBER) {
            return "is a number, not a date and time. Format the cell as a date, or type it as 2027-07-05 09:00.";
        }
        String cause = typed.date().isEmpty()
                ? "has no date."
                : hasDate && typed.clock().isEmpty()
                        ? "has no time of day."
                        : !hasDate && typed.dependsOnOrder()
                                ? "does not have its day and month in the order that --dates gives."
                                : "is not a date and time.";
        return cause + " Type both, as in 2027-07-05 09:00 or 05.07.2027 9:00.";
    }
}
