package org.lectern.io.session;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.model.SimilarPair;

/** How well papers suit sessions: the sum of the strengths of the similar pairs between them. */
public final class Cohesion {
    private final Map<String, Map<Session, Long>> fits = new HashMap<>();

    public Cohesion(Timetable timetable) {
        Map<String, Session> homes = new HashMap<>();
        timetable
                .entries()
                .forEach(entry -> timetable
                        .session(entry)
                        .ifPresent(session -> homes.put(entry.lecture().id(), session)));
        for (SimilarPair pair : timetable.seminar().similar()) {
            add(pair.lecture(), homes.get(pair.other()), pair.strength());
            add(pair.other(), homes.get(pair.lecture()), pair.strength());
        }
    }

    /** Returns how well a paper fits each session with which it has anything in common. */
    public Map<Session, Long> fit(String paper) {
        return fits.getOrDefault(paper, Map.of());
    }

    private void add(String paper, @Nullable Session session, long strength) {
        if (session != null) {
            fits.computeIfAbsent(paper, unused -> new LinkedHashMap<>()).merge(session, strength, Long::sum);
        }
    }
}
