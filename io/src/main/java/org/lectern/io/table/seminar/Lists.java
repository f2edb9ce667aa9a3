package org.lectern.io.table.seminar;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Table;
import org.lectern.io.table.Vocabulary;
import org.lectern.io.table.time.SlotSpans;
import org.lectern.io.table.typed.TypedHours;
import org.lectern.model.Axis;

/**
 * Reads the cells that hold lists. A few short ranges can stand for millions of slots, so the lists are counted first,
 * and handed to the seminar's larger sets only once all are within the limit.
 */
final class Lists {
    private final SeminarTables tables;
    private final InputProblems problems;
    private final References references;
    private final SlotSpans spans;
    private final boolean timesAreFaulty;
    private final boolean weekly;
    private final Vocabulary features = new Vocabulary();
    private final Set<String> offered = new HashSet<>();
    private final Set<String> doubted = new HashSet<>();
    private final List<Runnable> deliveries = new ArrayList<>();
    // Thousands of rows may say "Monday".
    private final Map<List<Object>, List<String>> resolved = new HashMap<>();
    private long items;

    Lists(SeminarTables tables, References references, SlotSpans spans, boolean timesAreFaulty, boolean weekly) {
        this.weekly = weekly;
        this.tables = tables;
        problems = tables.problems;
        this.references = references;
        this.spans = spans;
        this.timesAreFaulty = timesAreFaulty;
    }

    void ids(Table.Row row, String column, Axis axis, Consumer<List<String>> receiver) throws BadInputException {
        Cell cell = row.cell(column);
        if (!cell.isEmpty()) {
            List<String> ids = references.list(row, column, cell, axis);
            count(row, column, ids.size());
            deliveries.add(() -> receiver.accept(ids));
        }
    }

    /** Hands on a row's "available" and "unavailable". */
    void availability(Table.Row row, Optional<ZoneId> own, Consumer<List<String>> free, Consumer<List<String>> away)
            throws BadInputException {
        slots(row, "available", own).ifPresent(slots -> deliveries.add(() -> free.accept(slots)));
        slots(row, "unavailable", own).ifPresent(slots -> deliveries.add(() -> away.accept(slots)));
    }

    /** Returns the slots that a cell lists, with its times on a person's own clock if they have one. */
    Optional<List<String>> slots(Table.Row row, String column, Optional<ZoneId> own) throws BadInputException {
        Cell cell = row.cell(column);
        if (cell.isEmpty()) {
            return Optional.empty();
        }
        List<String> earlier = resolved.get(List.of(column, cell, own));
        if (earlier != null) {
            count(row, column, earlier.size());
            return Optional.of(earlier);
        }
        List<String> slots = new ArrayList<>();
        boolean rulesOut = column.equals("unavailable");
        boolean understood = true;
        for (Cell item : ListCell.split(cell, whole -> !spans.find(whole, true).isEmpty() || spans.isTime(whole))) {
            String quoted = InputProblems.quote(item.read());
            if (weekly && SlotSpans.isDate(Cell.text(TypedHours.of(item.read()).days())) && !references.isSlot(item)) {
                row.note(
                        column,
                        quoted + " is not read, as a weekly timetable is the same in every week. Name a weekday.");
                understood &= rulesOut;
                continue;
            }
            List<String> found = spans.find(item, rulesOut, own);
            count(row, column, found.size());
            slots.addAll(found);
            if (found.isEmpty()
                    && spans.isTime(item)
                    && (tables.isTalkList || own.isPresent() || (rulesOut && !SlotSpans.isDate(item)))) {
                row.note(column, quoted + " is outside the seminar's hours.");
            } else if (found.isEmpty()
                    && !(timesAreFaulty
                            && (SlotSpans.isDate(item)
                                    || TypedHours.of(item.read()).namesTime()))) {
                understood = false;
                String cause = tables.isTalkList ? SlotSpans.noTime(item.read()) : spans.unknown(item, problems);
                if (row.table().isNamed(column) || spans.isTime(item)) {
                    row.report(column, cause);
                } else {
                    // "Availability" is often a question on a form, which people answer in their own words.
                    row.note(column, cause + " It is not read.");
                }
            }
        }
        if (understood) {
            resolved.put(List.of(column, cell, own), slots);
        }
        return understood || rulesOut ? Optional.of(slots) : Optional.empty();
    }

    /** Returns the slot that a cell names by its id or by its start. */
    Optional<String> slot(Table.Row row, String column) {
        Cell cell = row.peek(row.table().column(column));
        if (cell.isEmpty()
                || references.find(Axis.SLOT, cell).isPresent()
                || !(SlotSpans.isDate(cell) || spans.startingAt(cell).isPresent())) {
            return references.one(row, column, Axis.SLOT);
        }
        Optional<String> slot = spans.startingAt(cell);
        if (slot.isEmpty() && !timesAreFaulty) {
            row.report(
                    column,
                    "no slot starts at " + InputProblems.quote(cell.read())
                            + ". Type a start within the hours, as in 2027-07-05 09:00"
                            + (tables.isTalkList ? "." : ", or make \"every\" in the table of slots smaller."));
        }
        return slot;
    }

    void features(Table.Row row, Consumer<List<String>> receiver) throws BadInputException {
        offered.addAll(names(row, "features", receiver));
    }

    /** Call it after the rooms' features. A need that no room meets is allowed, but is most often a slip. */
    void needs(Table.Row row, Consumer<List<String>> receiver) throws BadInputException {
        for (String need : names(row, "needs", receiver)) {
            if (!offered.contains(need) && doubted.add(need)) {
                row.note(
                        "needs",
                        "no room has the feature " + InputProblems.quote(need) + "." + problems.hint(need, offered));
            }
        }
    }

    void deliver() {
        deliveries.forEach(Runnable::run);
        deliveries.clear();
    }

    private List<String> names(Table.Row row, String column, Consumer<List<String>> receiver) throws BadInputException {
        List<String> names = ListCell.split(row.cell(column), whole -> false).stream()
                .map(features::read)
                .toList();
        count(row, column, names.size());
        deliveries.add(() -> receiver.accept(names));
        return names;
    }

    void count(Table.Row row, String column, int more) throws BadInputException {
        items += more;
        if (items > Limits.LIST_ITEMS) {
            throw row.refusal(column, InputProblems.pastLimit(Limits.LIST_ITEMS, "items in all lists together"));
        }
    }
}
