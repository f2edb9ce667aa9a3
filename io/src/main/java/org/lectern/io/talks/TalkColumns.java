package org.lectern.io.talks;

import java.util.List;
import java.util.Set;
import org.lectern.io.Limits;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Layout;
import org.lectern.io.table.Table;
import org.lectern.io.table.seminar.SeminarTablesReader;
import org.lectern.io.table.seminar.Spellings;
import org.lectern.io.table.seminar.TagColumns;
import org.lectern.io.table.typed.ColumnValues;

/** The columns of a talk list: those of a seminar's lectures that need no other table, and what exports add. */
public final class TalkColumns {
    private static final List<String> NAMES = List.of(
            "title",
            "id",
            "speakers",
            "first name",
            "last name",
            "speaker ids",
            "lecturers",
            "with",
            "authors",
            "co-authors",
            "minutes",
            "track",
            "type",
            "audience",
            "state",
            "pending state",
            "timezone",
            "weeks",
            "keywords",
            "theme",
            "available",
            "unavailable",
            "pin slot",
            "pin room",
            "pin lecturer",
            "rooms",
            "room",
            "date",
            "start",
            "end",
            "meetings",
            "service",
            "plenum",
            "abstract",
            "description",
            "link",
            "language",
            "do not record");

    /** The columns that a list cannot have twice, as it would be anyone's guess which to read. */
    private static final Set<String> VITAL = Set.of("title", "speakers");

    /** The layout by which a talk list is read. */
    public static final Layout LAYOUT = new Layout(
            NAMES.subList(0, 1),
            NAMES.subList(1, NAMES.size()),
            heading -> SeminarTablesReader.headsSpeakers(heading) || TagColumns.isMarked(heading),
            Limits.ENTITIES,
            Spellings.of("lectures", "talks"),
            true,
            column -> !VITAL.contains(column),
            (column, hasItsOwnName, text) -> ColumnValues.fits(column, text),
            List.of("email"));

    private TalkColumns() {}

    /** Returns how well a grid's header suits a talk list, or 0 where it has no titles or is a schedule's. */
    public static int rank(Grid grid) {
        return Table.fits(grid, LAYOUT) && !isSchedule(grid) ? Table.countColumns(grid, LAYOUT) : 0;
    }

    static boolean isSchedule(Grid grid) {
        return Table.fits(grid, Layout.of(List.of("lecture", "room", "slot"), List.of()));
    }
}
