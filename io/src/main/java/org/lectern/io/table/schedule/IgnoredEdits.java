package org.lectern.io.table.schedule;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Table;
import org.lectern.io.table.Table.Row;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Seminar;

/** Warns, once for each column, where a time or a name disagrees with its id: an edit there would pass unseen. */
final class IgnoredEdits {
    private final Seminar seminar;
    private final Set<String> noted = new HashSet<>();

    IgnoredEdits(Seminar seminar) {
        this.seminar = seminar;
    }

    void check(Row row, Placement at, Optional<LocalDateTime> typedStart) {
        int slot = seminar.indexOf(Axis.SLOT, at.slot());
        boolean otherStart = slot >= 0
                && typedStart
                        .flatMap(typed -> seminar.start(slot)
                                .filter(start -> !start.local().equals(typed)))
                        .isPresent();
        if (otherStart) {
            note(row, ScheduleTable.START, Axis.SLOT, at);
        }
        if (seminar.indexOf(Axis.ROOM, at.room()) >= 0) {
            String name = folded(seminar.room(at.room()).label());
            typed(row, ScheduleTable.ROOM_NAME)
                    .filter(typed -> !typed.equals(name))
                    .ifPresent(typed -> note(row, ScheduleTable.ROOM_NAME, Axis.ROOM, at));
        }
        if (seminar.indexOf(Axis.LECTURER, at.lecturer()) >= 0) {
            String name = folded(seminar.lecturer(at.lecturer()).label());
            typed(row, ScheduleTable.PEOPLE)
                    .filter(typed -> !typed.contains(name))
                    .ifPresent(typed -> note(row, ScheduleTable.PEOPLE, Axis.LECTURER, at));
        }
    }

    private void note(Row row, String column, Axis axis, Placement at) {
        if (noted.add(column)) {
            row.note(
                    column,
                    InputProblems.quote(peek(row, column).read()) + " does not match the " + axis.word() + " "
                            + InputProblems.quote(at.id(axis)) + ". Here and below, the column \"" + axis.word()
                            + "\" counts, and \"" + column + "\" is only for people to read.");
        }
    }

    private static Optional<String> typed(Row row, String column) {
        return Optional.of(CellText.fold(peek(row, column).typed())).filter(text -> !text.isEmpty());
    }

    private static String folded(String name) {
        return CellText.fold(ScheduleTable.shown(name).typed());
    }

    /** An error in a cell that is not read harms nothing. */
    static Cell peek(Row row, String column) {
        Table table = row.table();
        Cell cell = row.peek(table.openColumns().stream()
                .filter(open -> table.heading(open).equals(column))
                .findFirst()
                .orElse(table.column(column)));
        return cell.kind() == Cell.ValueType.ERROR ? Cell.EMPTY : cell;
    }
}
