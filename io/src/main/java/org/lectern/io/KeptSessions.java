package org.lectern.io;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.session.Papers;

/** Carries titles and chairs over to a new schedule. Each goes to the session that has most of its papers. */
final class KeptSessions {
    private record Overlap(Session before, Session now, long papers) {
        boolean inPlace() {
            return before.at(now.block(), now.room()).equals(before);
        }
    }

    private KeptSessions() {}

    /** The earlier schedule must be in the timetable's ids. */
    static List<Session> of(Timetable timetable, ScheduleFile earlier) {
        if (earlier.sessions().isEmpty()) {
            return List.of();
        }
        Map<List<String>, Session> byPlace = new HashMap<>();
        earlier.sessions().forEach(session -> byPlace.put(List.of(session.block(), session.room()), session));
        Map<String, Session> byPaper = new HashMap<>();
        Map<String, List<String>> themes = new HashMap<>();
        for (StoredLecture was : earlier.lectures()) {
            themes.put(was.id(), was.tags().getOrDefault(Papers.THEME, List.of()));
            byPaper.computeIfAbsent(
                    was.id(),
                    id -> byPlace.get(List.of(was.block(), was.placement().room())));
        }
        Map<Session, List<Entry>> places = Papers.byPlace(timetable);
        List<Overlap> overlaps = new ArrayList<>();
        places.forEach((now, papers) -> papers.stream()
                .flatMap(
                        paper -> Stream.ofNullable(byPaper.get(paper.placement().lecture())))
                .collect(Collectors.groupingBy(before -> before, LinkedHashMap::new, Collectors.counting()))
                .forEach((before, count) -> overlaps.add(new Overlap(before, now, count))));
        overlaps.sort(Comparator.comparingLong(Overlap::papers)
                .thenComparing(Overlap::inPlace)
                .reversed());
        // A theme that the organiser has given since then wins over the title.
        Set<Session> rethemed = new HashSet<>();
        for (Entry paper : timetable.entries()) {
            String id = paper.lecture().id();
            if (paper.lecture().tags().containsKey(Papers.THEME)
                    && byPaper.containsKey(id)
                    && !paper.lecture()
                            .tags()
                            .getOrDefault(Papers.THEME, List.of())
                            .equals(themes.get(id))) {
                rethemed.add(byPaper.get(id));
            }
        }
        Map<Session, Session> kept = new HashMap<>();
        Set<Session> taken = new HashSet<>();
        for (Overlap overlap : overlaps) {
            Session now = overlap.now();
            if (!kept.containsKey(now) && taken.add(overlap.before())) {
                Session same = overlap.before().at(now.block(), now.room());
                kept.put(now, rethemed.contains(overlap.before()) ? same.withTitle("") : same);
            }
        }
        return places.keySet().stream().map(now -> kept.getOrDefault(now, now)).toList();
    }
}
