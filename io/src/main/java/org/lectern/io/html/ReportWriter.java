package org.lectern.io.html;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.session.Cohesion;
import org.lectern.io.session.Papers;
import org.lectern.io.session.Sessions;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Remarks;
import org.lectern.io.view.ResultSummary;
import org.lectern.io.view.Workloads;
import org.lectern.io.view.Workloads.Load;
import org.lectern.text.Words;

/** Writes the organiser's page: all of the planning that the public page must not show. */
public final class ReportWriter {
    private static final int MOST_WISHES = 200;
    private static final int LEAST_FITTING = 15;

    record Bar(String name, String figure, long size) {}

    record Chart(String heading, List<Bar> bars) {
        long longest() {
            return Math.max(1, bars.stream().mapToLong(Bar::size).max().orElse(0));
        }
    }

    private ReportWriter() {}

    public static void write(Timetable timetable, Writer out) throws IOException {
        ResultSummary summary = new ResultSummary(timetable);
        List<Chart> charts = new ArrayList<>();
        if (!timetable.sessions().isEmpty()) {
            charts.addAll(cohesion(timetable));
        }
        if (!timetable.entries().isEmpty()) {
            charts.add(chart("Each person's load", Workloads.ofPeople(timetable)));
            charts.add(chart("Each room's load", Workloads.ofRooms(timetable)));
        }
        Map<String, Object> values = Map.of(
                "title", Labels.title(timetable.seminar()),
                "facts", summary.facts(),
                "remarks", Remarks.of(timetable, summary, Sessions.holes(timetable)),
                "wishes", summary.unmetWishes(MOST_WISHES),
                "charts", charts);
        PageWriter.render("report", values, out);
    }

    private static Chart chart(String heading, List<Load> loads) {
        ToLongFunction<Load> size =
                loads.stream().anyMatch(load -> load.minutes() > 0) ? Load::minutes : Load::lectures;

        List<Bar> bars = new ArrayList<>();
        for (Load load : loads) {
            String time = load.minutes() == 0
                    ? ""
                    : ", " + load.minutes() / 60 + " h"
                            + (load.minutes() % 60 == 0 ? "" : " " + load.minutes() % 60 + " min");
            bars.add(new Bar(load.name(), Words.count(load.lectures(), "lecture") + time, size.applyAsLong(load)));
        }
        return new Chart(heading, bars);
    }

    private static List<Chart> cohesion(Timetable timetable) {
        Cohesion cohesion = new Cohesion(timetable);
        List<Bar> sessions = new ArrayList<>();
        List<Bar> papers = new ArrayList<>();
        Papers.bySession(timetable).forEach((session, entries) -> {
            long sum = 0;
            for (Entry paper : entries) {
                Map<Session, Long> fits = cohesion.fit(paper.lecture().id());
                long own = fits.getOrDefault(session, 0L);
                String better = fits.entrySet().stream()
                        .filter(fit -> fit.getValue() > own)
                        .max(Map.Entry.comparingByValue())
                        .map(fit ->
                                "; " + fit.getValue() + " in “" + fit.getKey().title() + "”")
                        .orElse("");
                papers.add(new Bar(paper.lecture().label(), own + " in “" + session.title() + "”" + better, own));
                sum += own;
            }
            String chair = session.chair().isEmpty() ? "no chair" : "chaired by " + session.chair();
            sessions.add(new Bar(
                    session.title(),
                    sum / entries.size() + "; " + Words.count(entries.size(), "paper") + ", " + chair,
                    sum / entries.size()));
        });
        sessions.sort(Comparator.comparingLong(Bar::size).reversed());
        papers.sort(Comparator.comparingLong(Bar::size));
        return List.of(
                new Chart(
                        "How well each session holds together: its papers' mean similarity to the rest of it",
                        sessions),
                new Chart("The papers that fit least", papers.subList(0, Math.min(LEAST_FITTING, papers.size()))));
    }
}
