package org.lectern.io.session;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.lectern.check.Checker;
import org.lectern.io.Session;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.source.InputProblems;
import org.lectern.io.view.Labels;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** Gives a timetable's sessions their titles and chairs, and finds the holes that withdrawals leave in them. */
public final class Sessions {
    private Sessions() {}

    /** Returns the timetable with a title for each session, and a chair where one is free. Those that it has are kept. */
    public static Timetable complete(Timetable timetable, Consumer<String> notes) {
        if (timetable.sessions().isEmpty() && !Papers.haveSessions(timetable.seminar())) {
            return timetable;
        }
        Map<Session, List<Lecture>> papers = new LinkedHashMap<>();
        Papers.byPlace(timetable)
                .forEach((place, entries) -> papers.put(
                        timetable.session(entries.get(0)).orElse(place),
                        entries.stream().map(Entry::lecture).toList()));
        List<Session> titled = new ArrayList<>(papers.keySet());
        if (titled.stream().anyMatch(session -> session.title().isBlank())) {
            Titles titles = new Titles(
                    timetable.seminar().lectures(),
                    titled.stream().map(Session::title).toList());
            titled.replaceAll(session -> session.title().isBlank()
                    ? session.withTitle(titles.of(papers.getOrDefault(session, List.of())))
                    : session);
        }
        return timetable.withSessions(new Chairs(timetable.withSessions(titled)).assign(notes));
    }

    /** Returns a sentence for each place that a withdrawal has left empty before a paper, with the moves that close it. */
    public static List<String> holes(Timetable timetable) {
        Seminar seminar = timetable.seminar();
        List<String> holes = new ArrayList<>();
        Papers.bySession(timetable).forEach((session, papers) -> {
            for (StoredLecture gone : timetable.dropped()) {
                int hole = seminar.indexOf(Axis.SLOT, gone.placement().slot());
                List<Entry> later = papers.stream()
                        .filter(paper -> paper.lastSlot() >= hole)
                        .toList();
                if (hole >= 0
                        && session.equals(
                                session.at(gone.block(), gone.placement().room()))
                        && !later.isEmpty()
                        && later.get(0).firstSlot() > hole) {
                    holes.add(InputProblems.quote(session.title())
                            + (later.size() == papers.size() ? " starts late" : " has a gap") + " without "
                            + Labels.stored(seminar, gone) + ".\n" + closing(timetable, later, hole));
                }
            }
        });
        return holes;
    }

    /** Tries the last paper alone, which troubles one speaker, and then all the later papers. */
    private static String closing(Timetable timetable, List<Entry> later, int hole) {
        Seminar seminar = timetable.seminar();
        for (List<Entry> moved : List.of(later.subList(later.size() - 1, later.size()), later)) {
            Map<String, Placement> moves = new LinkedHashMap<>();
            for (Entry paper : moved) {
                Placement at = paper.placement();
                String slot = seminar.slots()
                        .get(hole + paper.firstSlot() - moved.get(0).firstSlot())
                        .id();
                moves.put(at.lecture(), new Placement(at.lecture(), at.lecturer(), at.room(), slot));
            }
            Schedule closed = Schedule.of(timetable.entries().stream()
                    .map(entry -> moves.getOrDefault(entry.lecture().id(), entry.placement()))
                    .toList());
            if (Checker.check(seminar, closed).violations().stream()
                    .allMatch(broken -> Collections.disjoint(broken.lectures(), moves.keySet()))) {
                return "To close the hole, move "
                        + moves.values().stream()
                                .map(to -> InputProblems.quote(Labels.lecture(seminar, to.lecture())) + " to "
                                        + Labels.slot(seminar, to.slot()))
                                .collect(Collectors.joining(", "))
                        + ".";
            }
        }
        return "Its later papers cannot move up without breaking a rule. With --move-cost, a re-plan may bring one from elsewhere.";
    }
}
