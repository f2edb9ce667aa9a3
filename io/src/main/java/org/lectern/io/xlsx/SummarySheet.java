package org.lectern.io.xlsx;

import java.util.ArrayList;
import java.util.List;
import org.lectern.io.Timetable;
import org.lectern.io.session.Sessions;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.schedule.ScheduleTable;
import org.lectern.io.view.Remarks;
import org.lectern.io.view.ResultSummary;
import org.lectern.io.view.ResultSummary.Fact;
import org.lectern.io.view.ResultSummary.Share;

/** The organiser's sheet: cost and status, what is left out and why, what moved, and each wish that was not met. */
final class SummarySheet {
    static final String NAME = "Summary";

    private static final int MOST_WISHES = 500;

    private final List<List<Cell>> rows = new ArrayList<>();

    private SummarySheet() {}

    static Sheet of(Timetable timetable, ResultSummary summary) {
        SummarySheet sheet = new SummarySheet();
        sheet.fill(timetable, summary);
        List<List<Cell>> rows = sheet.rows.subList(0, Math.min(sheet.rows.size(), Sheet.MOST_ROWS));
        return new Sheet(NAME, List.of(ScheduleTable.text("what"), ScheduleTable.text("detail")), rows);
    }

    private void fill(Timetable timetable, ResultSummary summary) {

        for (Fact fact : summary.facts()) {
            add(fact.name(), fact.value());
            fact.parts().forEach(part -> add("", part.reason() + ": " + part.amount()));
        }
        for (Remarks remarks : Remarks.of(timetable, summary, Sessions.holes(timetable))) {
            remarks.items().forEach(item -> add(remarks.heading(), item.replace("\n", ": ")));
        }
        for (Share wish : summary.unmetWishes(MOST_WISHES)) {
            add("Wish not met", wish.reason() + " It costs " + wish.amount() + ".");
        }
    }

    private void add(String what, String detail) {
        rows.add(List.of(Cell.typed(what), ScheduleTable.shown(detail)));
    }
}
