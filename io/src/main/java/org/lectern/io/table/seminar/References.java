package org.lectern.io.table.seminar;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.IdIndex;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.Table;
import org.lectern.model.Axis;

/** The ids that the tables declare, and the cells that refer to them. An unknown id is reported and left out. */
public final class References {
    private static final Set<String> TOTALS =
            Set.of("total", "totals", "grandtotal", "summe", "gesamt", "итого", "всего");

    /** The folded ids and titles of the lectures that are left out for their state. */
    final Set<String> leftOut = new HashSet<>();
    /** The ids of all meetings of each lecture that has several, by the id of the first. */
    final Map<String, List<String>> meetings = new HashMap<>();

    private final InputProblems problems;
    private final Map<Axis, IdIndex> indexes = new EnumMap<>(Axis.class);
    private final Map<Axis, List<Table.Row>> rows = new EnumMap<>(Axis.class);

    private final Map<Axis, Map<String, String>> idsByName = new EnumMap<>(Axis.class);
    private final int version;

    References(SeminarTables tables) {
        problems = tables.problems;
        version = tables.version;
    }

    /** Returns the cell that declares an id. */
    public static Cell declaration(String id) {
        Cell cell = Cell.text(id);
        return isTotal(cell) ? Cell.typed(CellText.literal(cell.typed())) : cell;
    }

    static boolean isTotal(Cell id) {
        return TOTALS.contains(CellText.foldName(id.typed()));
    }

    IdIndex index(Axis axis) {
        return Objects.requireNonNull(indexes.get(axis));
    }

    /** Returns the rows that have an id, in the order of {@link IdIndex#ids}. */
    List<Table.Row> rows(Axis axis) {
        return Objects.requireNonNull(rows.get(axis));
    }

    /** Returns the id that a cell means. From version 2 on, a name or title that only one has will do. */
    Optional<String> find(Axis axis, Cell cell) {
        return index(axis)
                .find(cell)
                .or(() -> Optional.ofNullable(
                                idsByName.getOrDefault(axis, Map.of()).get(CellText.fold(cell.read())))
                        .filter(id -> !id.isEmpty()));
    }

    int countMeetings(int lecture) {
        return meetings.isEmpty()
                ? 1
                : meetings.getOrDefault(index(Axis.LECTURE).ids().get(lecture), List.of(""))
                        .size();
    }

    /** Returns whether a cell, or the start of a range in it, is the id of a slot. */
    boolean isSlot(Cell cell) {
        return indexes.containsKey(Axis.SLOT)
                && index(Axis.SLOT).has(cell.read().split("\\.\\.", 2)[0]);
    }

    /** Returns the position of the id in a cell that is not empty, or -1. */
    int position(Table.Row row, int column, Cell cell, Axis axis) {
        int position = index(axis).position(cell);
        if (position < 0) {
            position = find(axis, cell).map(index(axis)::position).orElse(-1);
        }
        if (position < 0 && axis == Axis.LECTURE && leftOut.contains(CellText.fold(cell.read()))) {
            row.note(column, InputProblems.quote(cell.read()) + " is left out here too.");
        } else if (position < 0) {
            row.report(column, index(axis).unknown(cell.read(), problems));
        }
        return position;
    }

    Optional<String> one(Table.Row row, String column, Axis axis) {
        Cell cell = row.cell(column);
        int position = cell.isEmpty() ? -1 : position(row, row.table().column(column), cell, axis);
        return position < 0 ? Optional.empty() : Optional.of(index(axis).ids().get(position));
    }

    List<String> list(Table.Row row, String column, Cell cell, Axis axis) {
        IdIndex index = index(axis);
        List<String> ids = new ArrayList<>();
        for (Cell item : ListCell.split(cell, whole -> find(axis, whole).isPresent() || isSlipOf(whole, index))) {
            int position = position(row, row.table().column(column), item, axis);
            if (position >= 0) {
                String id = index.ids().get(position);
                ids.addAll(axis == Axis.LECTURE ? meetings.getOrDefault(id, List.of(id)) : List.of(id));
            }
        }
        return ids;
    }

    /** Keeps a mistyped "Doe, Jane" in one piece, so that it gets one message with the right suggestion. */
    private boolean isSlipOf(Cell whole, IdIndex index) {
        String text = whole.read();
        int comma = text.indexOf(',');
        return comma > 0
                && !text.contains(";")
                && index.position(CellText.tidy(text.substring(0, comma))) < 0
                && index.position(CellText.tidy(text.substring(text.lastIndexOf(',') + 1))) < 0
                && problems.hint(text, index.ids()).contains(",");
    }

    /** Sets the ids of an axis where they are not simply those of its rows. */
    void index(Axis axis, List<String> ids) {
        indexes.put(axis, new IdIndex(axis.word(), ids));
    }

    /** Lets a name stand for an id. */
    void name(Axis axis, String name, String id) {
        if (version > 1 && !name.isEmpty()) {
            idsByName
                    .computeIfAbsent(axis, unused -> new HashMap<>())
                    .merge(CellText.fold(name), id, (one, other) -> "");
        }
    }

    /** Declares the id of each row. From version 2 on, a row without one is called by its name. */
    void declare(Axis axis, List<Table.Row> all) {
        List<String> ids = new ArrayList<>();
        List<Table.Row> kept = new ArrayList<>();
        Map<String, String> spellings = new HashMap<>();
        for (Table.Row row : all) {
            Optional<Cell> cell = row.required(idColumn(row), "Give the " + axis.word() + " one, or clear the row.");
            if (cell.isEmpty()) {
                continue;
            }
            String id = cell.get().read();
            String earlier = spellings.putIfAbsent(CellText.fold(id), id);
            if (earlier != null && !earlier.equals(id)) {
                row.note(
                        "id",
                        InputProblems.quote(id) + " and " + InputProblems.quote(earlier) + " are taken for two "
                                + axis.word() + "s, though they are spelled almost alike.");
            }
            ids.add(id);
            kept.add(row);
            name(axis, row.glance("name"), id);
        }
        checkLast(axis, kept);
        index(axis, ids);
        rows.put(axis, kept);
    }

    /** Returns the column whose cell is a row's id. */
    String idColumn(Table.Row row) {
        boolean hasOwn = version == 1 || !row.peek(row.table().column("id")).isEmpty();
        return hasOwn
                ? "id"
                : Stream.of("title", "name")
                        .filter(column -> row.table().column(column) >= 0)
                        .findFirst()
                        .orElse("id");
    }

    /** A row of sums or a footnote under a table would silently become one more room, and one without any limits. */
    void checkLast(Axis axis, List<Table.Row> all) {
        if (all.size() < 2) {
            return;
        }
        Table.Row last = all.get(all.size() - 1);
        Table.Row before = all.get(all.size() - 2);
        String column = idColumn(last);
        Cell cell = last.cell(column);
        String id = cell.read();
        boolean setOff = last.number() > before.number() + 1;
        boolean readsAsRemark = (setOff && id.contains(" "))
                || id.contains(": ")
                || id.codePoints().noneMatch(Character::isLetterOrDigit);
        if (isTotal(cell)) {
            last.report(
                    column,
                    InputProblems.quote(id) + " looks like a row of sums, but would be one more " + axis.word()
                            + ". Clear the row, or move it up if it is meant as one.");
        } else if (readsAsRemark && last.filled() == 1 && before.filled() > 1) {
            last.note(
                    column,
                    InputProblems.quote(id) + " is taken for one more " + axis.word()
                            + ". If it is a remark, move it out of the column \"" + column + "\".");
        }
    }
}
