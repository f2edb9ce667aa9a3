package org.lectern.io.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.lectern.io.Timetable;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Remarks;
import org.lectern.io.view.ResultSummary;
import org.lectern.io.view.Workloads;
import org.lectern.io.view.Workloads.Load;
import org.lectern.text.Words;

/** Writes the organiser's page: all of the planning that the public page must not show. */
public final class ReportWriter {
    private static final int MOST_WISHES = 200;

    /** The longest bar of a chart has 100 percent. */
    record Bar(String name, String figure, long percent) {}

    record Chart(String heading, List<Bar> bars) {}

    private ReportWriter() {}

    public static void write(Timetable timetable, Writer out) throws IOException {
        ResultSummary summary = new ResultSummary(timetable);
        List<Chart> charts = new ArrayList<>();
        if (!timetable.entries().isEmpty()) {
            charts.add(chart("Each person's load", Workloads.ofPeople(timetable)));
            charts.add(chart("Each room's load", Workloads.ofRooms(timetable)));
        }
        Map<String, Object> values = Map.of(
                "title", Labels.title(timetable.seminar()),
                "facts", summary.facts(),
                "remarks", Remarks.of(timetable, summary),
                "wishes", summary.unmetWishes(MOST_WISHES),
                "charts", charts);
        PageWriter.render("report", values, out);
    }

    private static Chart chart(String heading, List<Load> loads) {
        ToLongFunction<Load> size =
                loads.stream().anyMatch(load -> load.minutes() > 0) ? Load::minutes : Load::lectures;
        long most = Math.max(1, loads.stream().mapToLong(size).max().orElse(0));
        List<Bar> bars = new ArrayList<>();
        for (Load load : loads) {
            String time = load.minutes() == 0
                    ? ""
                    : ", " + load.minutes() / 60 + " h"
                            + (load.minutes() % 60 == 0 ? "" : " " + load.minutes() % 60 + " min");
            bars.add(new Bar(
                    load.name(), Words.count(load.lectures(), "lecture") + time, 100 * size.applyAsLong(load) / most));
        }
        return new Chart(heading, bars);
    }
}
