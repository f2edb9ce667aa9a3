package org.lectern.io.sheet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFile;
import org.lectern.io.source.Problems;
import org.lectern.io.source.TextSource;
import org.lectern.io.table.CellText;
import org.lectern.io.table.CsvParser;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Layout;
import org.lectern.io.table.Table;
import org.lectern.io.table.Table.Row;
import org.lectern.io.table.XlsxReader;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Reads a schedule from a table with the columns lecture, lecturer, room and slot. */
public final class ListReader {
    private static final Layout LAYOUT = Layout.of(
            Arrays.stream(Axis.values()).map(Axis::word).toList(),
            List.of(ListSheet.START, ListSheet.ROOM_NAME, ListSheet.PEOPLE));

    private final Seminar seminar;
    private final Map<Axis, Aliases> aliases = new EnumMap<>(Axis.class);

    private ListReader(Seminar seminar) {
        this.seminar = seminar;
    }

    /** Reads a CSV file. */
    public static ScheduleFile readCsv(Path file, Seminar seminar, ReadOptions options) throws BadInputException {
        return new ListReader(seminar).read(new CsvParser().read(TextSource.read(file, options), LAYOUT), options);
    }

    /** Reads the sheet called List, or else the only sheet that has the four columns. */
    public static ScheduleFile readWorkbook(Path file, Seminar seminar, ReadOptions options) throws BadInputException {
        return new ListReader(seminar).read(findList(file, XlsxReader.open(file)), options);
    }

    private static Grid findList(Path file, XlsxReader workbook) throws BadInputException {
        List<String> names = workbook.sheetNames();
        for (String name : names) {
            if (names.size() == 1 || isCalled(name, ListSheet.NAME)) {
                return workbook.read(name, LAYOUT);
            }
        }
        List<Grid> lists = new ArrayList<>();
        for (String name : names) {
            // A seminar's table of costs has the same four columns.
            if (!isCalled(name, "costs")) {
                Optional.of(workbook.read(name, LAYOUT))
                        .filter(grid -> Table.fits(grid, LAYOUT))
                        .ifPresent(lists::add);
            }
        }
        if (lists.size() == 1) {
            return lists.get(0);
        }
        throw BadInputException.of(
                file,
                "",
                lists.isEmpty()
                        ? "this is not a schedule, which has a sheet with the columns lecture, lecturer, room and slot."
                                + " Is it the seminar?"
                        : "several sheets could be the schedule. Name the right one \"" + ListSheet.NAME + "\".");
    }

    private static boolean isCalled(String sheet, String name) {
        return CellText.foldName(sheet).equals(CellText.foldName(name));
    }

    private ScheduleFile read(Grid grid, ReadOptions options) throws BadInputException {
        Problems problems = new Problems();
        List<Row> rows = Table.of(grid, LAYOUT, problems, options.notes())
                .map(Table::rows)
                .orElse(List.of());
        List<Placement> placements = new ArrayList<>();
        IgnoredEdits ignoredEdits = new IgnoredEdits(seminar);
        for (Row row : rows) {
            if (!isEmpty(row, Axis.ROOM) || !isEmpty(row, Axis.SLOT)) {
                Placement placement = placement(row);
                ignoredEdits.check(row, placement);
                placements.add(placement);
            }
        }
        problems.throwIfAny();
        return ScheduleFile.of(Schedule.of(placements));
    }

    private Placement placement(Row row) {
        String lecture = id(row, Axis.LECTURE);
        List<String> candidates = seminar.indexOf(Axis.LECTURE, lecture) < 0
                ? List.of()
                : seminar.lecture(lecture).lecturers();
        boolean goesWithoutSaying = candidates.size() == 1 && isEmpty(row, Axis.LECTURER);
        String lecturer = goesWithoutSaying ? candidates.get(0) : id(row, Axis.LECTURER);
        return new Placement(lecture, lecturer, id(row, Axis.ROOM), id(row, Axis.SLOT));
    }

    private String id(Row row, Axis axis) {
        return row.required(axis.word(), "Fill it in, or empty both room and slot to leave the row out.")
                .map(aliases.computeIfAbsent(axis, unused -> new Aliases(seminar, axis))::id)
                .orElse("");
    }

    private static boolean isEmpty(Row row, Axis axis) {
        return row.peek(row.table().column(axis.word())).isEmpty();
    }
}
