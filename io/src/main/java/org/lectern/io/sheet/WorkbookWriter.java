package org.lectern.io.sheet;

import java.io.IOException;
import java.io.OutputStream;
import org.dhatim.fastexcel.Workbook;
import org.lectern.io.Timetable;
import org.lectern.io.table.XlsxOutput;
import org.lectern.io.view.Summary;

/** Writes a timetable as a workbook: a grid to look at, a list to edit, and a summary for the organiser. */
public final class WorkbookWriter {
    private WorkbookWriter() {}

    /** Writes the whole workbook. */
    public static void write(Timetable timetable, OutputStream out) throws IOException {
        Summary summary = new Summary(timetable);
        Workbook workbook = XlsxOutput.start(out);
        new GridSheet(workbook.newWorksheet(GridSheet.NAME), timetable).write(summary);
        XlsxOutput.add(workbook, ListSheet.of(timetable));
        XlsxOutput.add(workbook, SummarySheet.of(timetable, summary));
        workbook.finish();
    }
}
