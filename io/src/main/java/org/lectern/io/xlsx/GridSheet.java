package org.lectern.io.xlsx;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Day;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.schedule.ScheduleTable;
import org.lectern.io.view.DayGrid;
import org.lectern.io.view.Labels;
import org.lectern.io.view.ResultSummary;
import org.lectern.io.view.Tracks;
import org.lectern.io.xlsx.RoomColumns.Span;
import org.lectern.model.Seminar;

/** The sheet to look at: rooms by time, one day under another. It is never read back. */
final class GridSheet {
    static final String NAME = "Grid";

    private static final int HEADER_ROW = 2;
    private static final int TIME_WIDTH = 12;
    private static final int MOST_COLUMNS_ON_A_PAGE = 7;
    private static final double PLAIN_ROW_POINTS = 16;
    private static final String DARK = "24344D";
    private static final String GREY = "596273";
    private static final String RED = "A8321E";
    private static final String WHITE = "FFFFFF";

    private final Worksheet out;
    private final Timetable timetable;
    private final Seminar seminar;
    private final List<Day> days;
    private final List<DayGrid> grids;
    private final RoomColumns columns;
    private int row = HEADER_ROW + 1;

    GridSheet(Worksheet out, Timetable timetable) {
        this.out = out;
        this.timetable = timetable;
        seminar = timetable.seminar();
        days = timetable.days().stream().filter(day -> !day.entries().isEmpty()).toList();
        grids = days.stream().map(day -> new DayGrid(seminar, day)).toList();
        columns = new RoomColumns(seminar, grids);
    }

    void write(ResultSummary summary) throws IOException {
        text(0, 0, Labels.title(seminar)).bold().fontSize(16).set();
        out.rowHeight(0, 26);
        out.width(0, TIME_WIDTH);
        if (columns.last() >= Sheet.MOST_COLUMNS) {
            text(1, 0, "There are too many rooms for a grid. See the sheet " + ScheduleTable.NAME + ".")
                    .set();
        } else {
            notice(summary);
            header();
            for (int n = 0; n < days.size(); n++) {
                Labels.day(days.get(n)).ifPresent(date -> banner(date, DARK));
                day(grids.get(n));
            }
            unplaced(summary);
        }
        out.finish();
    }

    private void notice(ResultSummary summary) {
        if (timetable.schedule().isEmpty()) {
            text(1, 0, "There is no schedule. The sheet " + SummarySheet.NAME + " says why.")
                    .fontColor(RED)
                    .set();
        } else if (!timetable.unplaced().isEmpty()) {
            text(1, 0, summary.unplacedHeading() + ". See below the last day.")
                    .fontColor(RED)
                    .set();
        } else {
            text(1, 0, "To change the schedule, edit the sheet " + ScheduleTable.NAME + ".")
                    .fontColor(GREY)
                    .set();
        }
    }

    private void header() {
        out.freezePane(1, HEADER_ROW + 1);
        out.pageOrientation("landscape");
        out.setFitToPage(true);
        out.fitToHeight((short) 0);
        out.fitToWidth((short) (1 + Math.max(0, columns.last() - 1) / MOST_COLUMNS_ON_A_PAGE));
        out.repeatRows(HEADER_ROW);
        out.repeatCols(0);
        for (Span span : columns.spans()) {
            out.value(
                    HEADER_ROW,
                    span.first(),
                    ScheduleTable.shown(span.room().label()).typed());
            box(HEADER_ROW, HEADER_ROW, span, DARK).fontColor(WHITE).bold().set();
            out.style(HEADER_ROW, 0).fillColor(DARK).set();
            for (int column = span.first(); column <= span.last(); column++) {
                out.width(column, LectureCell.WIDTH);
            }
        }
    }

    private void day(DayGrid grid) {
        List<DayGrid.Period> rows = grid.rows();
        double[] heights = new double[rows.size()];
        Arrays.fill(heights, PLAIN_ROW_POINTS);
        List<DayGrid.Box> shortestFirst = new ArrayList<>(grid.cells());
        shortestFirst.sort(Comparator.comparingInt(cell -> cell.lastRow() - cell.firstRow()));
        shortestFirst.forEach(cell -> lecture(cell, heights));
        for (int n = 0; n < rows.size(); n++, row++) {
            StyleSetter label = text(row, 0, rows.get(n).label());
            if (rows.get(n).band().isPresent()) {
                label.fontColor(GREY).set();
                text(row, 1, rows.get(n).band().get()).fontColor(GREY).set();
            } else {
                label.bold().wrapText(true).set();
            }
            out.rowHeight(row, Math.min(Math.ceil(heights[n]), Worksheet.MAX_ROW_HEIGHT));
        }
    }

    /** Fills a lecture's cells, and stretches their rows until the text fits. */
    private void lecture(DayGrid.Box cell, double[] heights) {
        LectureCell card = new LectureCell(timetable, cell.entry());
        Span span = columns.of(cell);
        String tint = Tracks.of(cell.entry().lecture())
                .or(() -> timetable.session(cell.entry()).map(Session::title))
                .map(track -> LectureCell.tint(Tracks.hue(track)))
                .orElse("ECEAE4");
        out.inlineString(row + cell.firstRow(), span.first(), card.text());
        box(row + cell.firstRow(), row + cell.lastRow(), span, tint).set();
        double lacking = card.points()
                - Arrays.stream(heights, cell.firstRow(), cell.lastRow() + 1).sum();
        for (int n = cell.firstRow(); lacking > 0 && n <= cell.lastRow(); n++) {
            heights[n] += lacking / (cell.lastRow() - cell.firstRow() + 1);
        }
    }

    private void unplaced(ResultSummary summary) {
        if (!timetable.unplaced().isEmpty()) {
            banner(summary.unplacedHeading(), RED);
            timetable
                    .unplaced()
                    .forEach(lecture -> text(row++, 0, lecture.label()).set());
        }
    }

    private void banner(String heading, String colour) {
        out.rowHeight(row, 30);
        text(row++, 0, heading)
                .verticalAlignment("center")
                .bold()
                .fontSize(13)
                .fontColor(colour)
                .set();
    }

    private StyleSetter text(int at, int column, String text) {
        out.value(at, column, ScheduleTable.shown(text).typed());
        return out.style(at, column).verticalAlignment("top");
    }

    private StyleSetter box(int firstRow, int lastRow, Span span, String colour) {
        StyleSetter style = out.range(firstRow, span.first(), lastRow, span.last())
                .style()
                .fillColor(colour)
                .borderStyle(BorderStyle.MEDIUM)
                .borderColor(WHITE)
                .verticalAlignment("top")
                .wrapText(true);
        return firstRow < lastRow || span.first() < span.last() ? style.merge() : style;
    }
}
