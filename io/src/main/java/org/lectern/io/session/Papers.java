package org.lectern.io.session;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.LectureData;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Speakers;
import org.lectern.io.view.Wording;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Rule;
import org.lectern.model.Seminar;

/** Tells a conference's papers from what stands outside its sessions, such as keynotes, and sorts them into sessions. */
public final class Papers {
    public static final String THEME = "theme";

    /** The tag that says which of the two a lecture is, in a seminar that has both. */
    static final String TAG = "format";

    static final String PAPER = "paper";
    static final String PLENARY = "plenary";

    private Papers() {}

    /** Returns whether the seminar's rules gather papers into sessions, as those of {@link SessionRules} do. */
    public static boolean haveSessions(Seminar seminar) {
        return !seminar.tags().contains("session")
                && seminar.rules().stream()
                        .anyMatch(rule -> rule.kind() == Rule.Kind.SAME
                                && rule.of().filter("session"::equals).isPresent()
                                && (rule.each().contains("similar")
                                        || (rule.each().isEmpty()
                                                && rule.count().isPresent())));
    }

    /** Returns the theme that the organiser gave a paper. */
    public static Optional<String> theme(Lecture paper) {
        return paper.tags().getOrDefault(THEME, List.of()).stream().findFirst().or(LectureData.of(paper)::theme);
    }

    public static boolean isPaper(Lecture lecture) {
        return !lecture.tags().getOrDefault(TAG, List.of()).contains(PLENARY);
    }

    /** Returns the papers of each block and room that has any, by block and then by room, under untitled sessions. */
    public static Map<Session, List<Entry>> byPlace(Timetable timetable) {
        Seminar seminar = timetable.seminar();
        Map<String, Map<Integer, List<Entry>>> blocks = new LinkedHashMap<>();
        for (Entry entry : timetable.entries()) {
            if (isPaper(entry.lecture())) {
                blocks.computeIfAbsent(seminar.block(entry.firstSlot()), block -> new TreeMap<>())
                        .computeIfAbsent(seminar.indexOf(Axis.ROOM, entry.room().id()), room -> new ArrayList<>())
                        .add(entry);
            }
        }
        Map<Session, List<Entry>> sessions = new LinkedHashMap<>();
        blocks.forEach((block, rooms) -> rooms.values()
                .forEach(papers ->
                        sessions.put(new Session(block, papers.get(0).room().id(), "", ""), papers)));
        return sessions;
    }

    /** Returns the timetable's own sessions that have papers, in the same order. */
    public static Map<Session, List<Entry>> bySession(Timetable timetable) {
        Map<Session, List<Entry>> sessions = new LinkedHashMap<>();
        if (!timetable.sessions().isEmpty()) {
            byPlace(timetable)
                    .values()
                    .forEach(papers -> timetable.session(papers.get(0)).ifPresent(one -> sessions.put(one, papers)));
        }
        return sessions;
    }

    /** Returns the time from the start of a session's first paper to the end of its last. */
    public static String span(Seminar seminar, List<Entry> papers) {
        Entry last = papers.get(papers.size() - 1);
        return papers.get(0)
                .start()
                .flatMap(start -> last.end().map(end -> Labels.span(start, end)))
                .orElseGet(() -> Labels.span(seminar, papers.get(0).firstSlot(), last.lastSlot()));
    }

    /** Returns {@code Session: Graphs · Chair: Ida Brook}. */
    public static String heading(Session session, Wording wording) {
        return wording.text("session") + ": " + Labels.line(session.title())
                + (session.chair().isEmpty()
                        ? ""
                        : " · " + wording.text("chair") + ": " + Speakers.name(session.chair()));
    }
}
