package org.lectern.io;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.publication.Identities;
import org.lectern.model.Seminar;

/** What calendars must know of a schedule's earlier versions: revisions, withdrawals and UIDs. */
final class ScheduleHistory {
    final Map<String, Integer> revisions;
    final List<StoredLecture> cancelled;
    private final Map<String, String> keptUids;
    private @Nullable Map<String, String> uids;

    ScheduleHistory(Map<String, Integer> revisions, List<StoredLecture> cancelled, Map<String, String> keptUids) {
        this.revisions = revisions;
        this.cancelled = cancelled;
        this.keptUids = keptUids;
    }

    /** Returns this history as it is after an earlier schedule, which must be in the entries' ids. */
    ScheduleHistory after(ScheduleFile before, List<Entry> entries) {
        Map<String, Integer> counts = new TreeMap<>(before.revisions());
        Map<String, String> kept = new HashMap<>(keptUids);
        Map<String, StoredLecture> withdrawn = new LinkedHashMap<>();
        cancelled.forEach(was -> withdrawn.put(was.id(), was));
        Map<String, Entry> now = new HashMap<>();
        entries.forEach(entry -> now.put(entry.placement().lecture(), entry));
        for (StoredLecture was : before.lectures()) {
            kept.put(was.id(), was.uid());
            Entry entry = now.get(was.id());
            if (entry == null || entry.differsFrom(was)) {
                counts.merge(was.id(), 1, Integer::sum);
            }
        }
        for (StoredLecture was : before.cancelled()) {
            kept.put(was.id(), was.uid());
            if (now.containsKey(was.id())) {
                counts.merge(was.id(), 1, Integer::sum);
            } else {
                withdrawn.put(was.id(), was);
            }
        }
        revisions.forEach((lecture, count) -> counts.merge(lecture, count, Math::max));
        counts.values().removeIf(count -> count <= 0);
        return new ScheduleHistory(Collections.unmodifiableMap(counts), List.copyOf(withdrawn.values()), kept);
    }

    /** Returns the history of some lectures alone. */
    ScheduleHistory of(Seminar seminar, Stream<String> lectures, List<StoredLecture> withdrawn) {
        Map<String, Integer> counts = new TreeMap<>();
        lectures.forEach(id -> counts.computeIfAbsent(id, revisions::get));
        ScheduleHistory part =
                new ScheduleHistory(Collections.unmodifiableMap(counts), List.copyOf(withdrawn), keptUids);
        part.uids = uids(seminar);
        return part;
    }

    /** A new lecture may have the id that another once had, but must not have its UID. */
    Map<String, String> uids(Seminar seminar) {
        if (uids == null) {
            Map<String, String> all = Identities.lectureGuids(seminar);
            Set<String> taken = new HashSet<>(keptUids.values());
            all.replaceAll((id, guid) -> Stream.iterate(guid, used -> Identities.lectureGuid(used, id))
                    .filter(other -> !taken.contains(other))
                    .findFirst()
                    .orElseThrow());
            all.putAll(keptUids);
            uids = all;
        }
        return uids;
    }
}
