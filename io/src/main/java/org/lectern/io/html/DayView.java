package org.lectern.io.html;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.io.html.Page.DaySection;
import org.lectern.io.html.Page.GridEntry;
import org.lectern.io.html.Page.RoomHeading;
import org.lectern.io.html.Page.TimeRow;
import org.lectern.io.view.DayGrid;
import org.lectern.io.view.Labels;

/** The days of the page. The same cards in the same order serve as the grid and as the list. */
final class DayView {
    private static final int MOST_COLUMNS_ON_A_SLIM_PAGE = 2;
    private static final int MOST_COLUMNS_ON_PAPER = 5;
    private static final int MOST_COLUMNS_ON_A_SCREEN = 8;
    private static final int LONGEST_ROW_MINUTES = 90;

    /** CSS counts from 1, and the headings come first. */
    private static final int FIRST_LINE = 2;

    private DayView() {}

    static List<DaySection> of(Timetable timetable, Talks talks) {
        List<DaySection> days = new ArrayList<>();
        for (Timetable.Day day : timetable.days()) {
            if (!day.entries().isEmpty()) {
                DayGrid grid = new DayGrid(timetable.seminar(), day);
                Optional<LocalDate> date = timetable
                        .seminar()
                        .start(day.firstSlot())
                        .map(start -> start.local().toLocalDate());
                Optional<String> name = day.name()
                        .map(Labels::line)
                        .map(own -> own.matches("\\d+") ? talks.wording.text("day", own) : own);
                days.add(new DaySection(
                        days.size() + 1,
                        date.map(talks.wording::date).or(() -> name).orElse(""),
                        date.map(talks.wording::shortDate).or(() -> name).orElse(talks.wording.text("noDate")),
                        size(grid.columns()),
                        grid.columns(),
                        grid.headings().stream().map(DayView::heading).toList(),
                        rows(timetable, grid, talks)));
            }
        }
        return days;
    }

    /** Returns the class that gives the page the width of its widest day. */
    static String pageWidth(List<DaySection> days) {
        int columns = days.stream().mapToInt(DaySection::columns).max().orElse(0);
        if (columns <= MOST_COLUMNS_ON_A_SLIM_PAGE) {
            return "slim";
        }
        return columns <= MOST_COLUMNS_ON_A_SCREEN ? "usual" : "full";
    }

    private static String size(int columns) {
        if (columns <= MOST_COLUMNS_ON_PAPER) {
            return "narrow";
        }
        return columns <= MOST_COLUMNS_ON_A_SCREEN ? "wide" : "vast";
    }

    private static RoomHeading heading(DayGrid.Heading heading) {
        return new RoomHeading(
                Labels.line(heading.room().label()),
                heading.track().orElse(null),
                heading.firstColumn() + FIRST_LINE,
                heading.lastColumn() + FIRST_LINE + 1);
    }

    private static List<TimeRow> rows(Timetable timetable, DayGrid grid, Talks talks) {
        List<TimeRow> rows = new ArrayList<>();
        for (DayGrid.Period row : grid.rows()) {
            long minutes = Math.min(row.minutes(), LONGEST_ROW_MINUTES);
            rows.add(new TimeRow(
                    rows.size() + FIRST_LINE, row.label(), row.band().orElse(null), minutes, new ArrayList<>()));
        }
        for (List<DayGrid.Box> cells : boxes(timetable, grid)) {
            DayGrid.Box first = cells.get(0);
            int lastRow = cells.stream().mapToInt(DayGrid.Box::lastRow).max().orElseThrow();
            String area = IntStream.of(first.firstRow(), first.firstColumn(), lastRow + 1, first.lastColumn() + 1)
                    .mapToObj(line -> Integer.toString(line + FIRST_LINE))
                    .collect(Collectors.joining("/"));
            rows.get(first.firstRow())
                    .boxes()
                    .add(new GridEntry(
                            talks.sessionOf(first.entry()),
                            cells.stream().map(cell -> talks.of(cell.entry())).toList(),
                            area,
                            first.firstColumn() + FIRST_LINE,
                            first.heading().track().isPresent()));
        }
        return rows;
    }

    /** A session's papers share a box, unless something else, such as a keynote, comes between them. */
    private static List<List<DayGrid.Box>> boxes(Timetable timetable, DayGrid grid) {
        List<List<DayGrid.Box>> boxes = new ArrayList<>();
        Map<Integer, List<DayGrid.Box>> lastInColumn = new HashMap<>();
        for (DayGrid.Box cell : grid.cells()) {
            Optional<Session> session = timetable.session(cell.entry());
            List<DayGrid.Box> box = lastInColumn.get(cell.firstColumn());
            if (box == null
                    || session.isEmpty()
                    || !session.equals(timetable.session(box.get(0).entry()))) {
                box = new ArrayList<>();
                boxes.add(box);
                lastInColumn.put(cell.firstColumn(), box);
            }
            box.add(cell);
        }
        return boxes;
    }
}
