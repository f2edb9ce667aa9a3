package org.lectern.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.publication.Identities;
import org.lectern.io.source.InputProblems;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.text.Words;

/** Puts a stored schedule into the ids of today's seminar: by id, then by guid, then by what else agrees. */
final class ScheduleMatcher {
    private final ScheduleFile file;
    private final Seminar seminar;
    private final Consumer<String> notes;
    private final Map<String, Integer> revisions;

    /** The placed lectures and then the cancelled ones, by their ids in the file. */
    private final Map<String, StoredLecture> stored = new LinkedHashMap<>();

    /** Those of which the file has only ids, or ids that were changed by hand. A wrong id there may well be a mistake. */
    private final Set<String> bare = new HashSet<>();

    private final Map<String, String> guids;
    private final Map<String, String> lectures;
    private final Map<String, String> rooms;
    private final StoredStarts starts;

    ScheduleMatcher(ScheduleFile file, Seminar seminar, Consumer<String> notes) {
        this.file = file;
        this.seminar = seminar;
        this.notes = notes;
        revisions = new HashMap<>(file.revisions());
        guids = Identities.lectureGuids(seminar);
        Map<String, StoredLecture> known = new HashMap<>();
        file.lectures().forEach(lecture -> known.put(lecture.id(), lecture));
        for (Placement at : file.schedule().placements()) {
            stored.computeIfAbsent(at.lecture(), id -> described(at, known.get(id)));
        }
        file.cancelled().forEach(lecture -> stored.putIfAbsent(lecture.id(), lecture));
        lectures = pairLectures();
        rooms = pairRooms();
        starts = new StoredStarts(
                seminar, stored.values().stream().filter(this::isPlaced).toList());
    }

    ScheduleFile match() {
        Map<String, StoredLecture> placed = new LinkedHashMap<>();
        List<StoredLecture> cancelled = new ArrayList<>();
        List<StoredLecture> gone = new ArrayList<>();
        Map<String, Integer> counts = new HashMap<>();
        Map<List<String>, String> blocks = new HashMap<>();
        revisions.forEach((id, count) -> counts.put(id, stored.containsKey(id) ? 0 : count));
        for (StoredLecture was : stored.values()) {
            StoredLecture now = renamed(was);
            boolean withdrawn = isPlaced(was) && !lectures.containsKey(was.id());
            counts.put(now.id(), revisions.getOrDefault(was.id(), 0) + (withdrawn ? 1 : 0));
            if (isPlaced(was) && !withdrawn) {
                placed.put(was.id(), now);
                blocks.putIfAbsent(List.of(was.block(), was.placement().room()), now.block());
            } else {
                cancelled.add(now);
            }
            if (withdrawn) {
                gone.add(now);
            }
        }
        counts.values().removeIf(count -> count == 0);
        // A lecture that the file places twice stays so, for the checker to report.
        Set<String> seen = new HashSet<>();
        Schedule schedule = Schedule.of(file.schedule().placements().stream()
                .filter(at -> placed.containsKey(at.lecture()))
                .map(at -> seen.add(at.lecture())
                        ? Objects.requireNonNull(placed.get(at.lecture())).placement()
                        : at)
                .toList());
        tell("lecture", lectures);
        tell("room", rooms);
        // The stated cost is that of the placements as they stood.
        return file.statedCost()
                .filter(cost -> schedule.equals(file.schedule()))
                .map(cost -> ScheduleFile.of(schedule, cost))
                .orElse(ScheduleFile.of(schedule))
                .withPinned(file.pinned().stream()
                        .filter(placed::containsKey)
                        .map(id -> lectures.getOrDefault(id, id))
                        .toList())
                .withRevisions(counts)
                .withWithdrawn(gone)
                .withLectures(List.copyOf(placed.values()), cancelled)
                .withSessions(file.sessions().stream()
                        .map(session -> session.at(
                                blocks.getOrDefault(List.of(session.block(), session.room()), session.block()),
                                rooms.getOrDefault(session.room(), session.room())))
                        .toList())
                .inIdsOf(seminar);
    }

    /** Returns any placement of the earlier seminar, such as one of an older draft, in today's ids. */
    Placement renamed(Placement at, Seminar earlier) {
        if (!lectures.containsKey(at.lecture())) {
            return new Placement(
                    at.lecture(),
                    at.lecturer(),
                    rooms.getOrDefault(at.room(), at.room()),
                    starts.slotOf(StoredLecture.of(earlier, at, "")));
        }
        StoredLecture known = was(at.lecture());
        return renamed(known.placement().equals(at) ? known : StoredLecture.of(earlier, at, ""))
                .placement();
    }

    /** Where the ids were changed by hand they count, and the lecture has one more revision. */
    private StoredLecture described(Placement at, @Nullable StoredLecture known) {
        if (known != null && known.placement().equals(at)) {
            return known;
        }
        bare.add(at.lecture());
        if (known != null && !known.placement().slot().isEmpty()) {
            revisions.merge(at.lecture(), 1, Integer::sum);
        }
        return StoredLecture.of(seminar, at, known == null ? "" : known.uid());
    }

    private Map<String, String> pairLectures() {
        return new Pairing(stored.keySet(), seminar.ids(Axis.LECTURE))
                .byKey(
                        id -> id + "\n" + was(id).title(),
                        id -> id + "\n" + seminar.lecture(id).label())
                .byKey(id -> was(id).uid(), id -> sourceGuid(id).orElse(""))
                .byKey(id -> sharesPeople(id, id) ? id : "", id -> id)
                .byTest((before, now) ->
                        was(before).title().equals(seminar.lecture(now).label()) && sharesPeople(before, now))
                .byKey(id -> id, id -> id)
                .byKey(
                        id -> hasTitleAsId(id) ? Pairing.plain(was(id).title()) : "",
                        id -> Pairing.plain(seminar.lecture(id).label()))
                .byTest(this::isRetitled)
                .pairs();
    }

    /** With ids of the organiser's own, a new id is another lecture. */
    private boolean isRetitled(String before, String now) {
        Optional<String> title = seminar.lecture(now).title().filter(now::startsWith);
        return title.isPresent()
                && isPlaced(was(before))
                && hasTitleAsId(before)
                && (sharesPeople(before, now) || was(before).people().isEmpty())
                && Pairing.isReworded(was(before).title(), title.get());
    }

    private boolean hasTitleAsId(String id) {
        return id.startsWith(was(id).title());
    }

    private boolean sharesPeople(String before, String now) {
        return seminar.indexOf(Axis.LECTURE, now) >= 0
                && !pairPeople(was(before), seminar.lecture(now)).isEmpty();
    }

    private Map<String, String> pairPeople(StoredLecture was, Lecture now) {
        List<String> team = Stream.concat(now.lecturers().stream(), now.coPresenters().stream())
                .toList();
        return new Pairing(was.people().keySet(), team)
                .byKey(id -> id, id -> id)
                .byTest((before, id) -> Pairing.plain(was.people().getOrDefault(before, before))
                        .equals(Pairing.plain(seminar.lecturer(id).label())))
                .byTest((before, id) -> seminar.indexOf(Axis.LECTURER, before) < 0
                        && Pairing.isRenamed(
                                was.people().getOrDefault(before, before),
                                seminar.lecturer(id).label()))
                .pairs();
    }

    /** A room is renamed where it is gone and a new one stands in its place. One that was always there is another. */
    private Map<String, String> pairRooms() {
        Map<String, String> names = new LinkedHashMap<>();
        file.rooms().forEach(id -> names.put(id, id));
        stored.values().stream()
                .filter(this::isPlaced)
                .forEach(was -> names.put(was.placement().room(), was.room()));
        List<String> before = file.rooms();
        List<String> now = seminar.ids(Axis.ROOM);
        Set<String> stayed = new HashSet<>(before);
        stayed.retainAll(now);
        return new Pairing(names.keySet(), now)
                .byKey(id -> id, id -> id)
                .byKey(
                        id -> Pairing.plain(names.getOrDefault(id, id)),
                        id -> Pairing.plain(seminar.room(id).label()))
                .byTest((was, id) -> Pairing.isRespelt(
                        names.getOrDefault(was, was), seminar.room(id).label()))
                .byTest((was, id) -> before.contains(was)
                        && Pairing.isReworded(
                                names.getOrDefault(was, was), seminar.room(id).label()))
                .byTest((was, id) -> before.indexOf(was) == now.indexOf(id))
                .byTest((was, id) ->
                        before.contains(was) && before.size() == now.size() && stayed.size() == now.size() - 1)
                .pairs();
    }

    /** Returns the lecture as it was, under today's ids. */
    private StoredLecture renamed(StoredLecture was) {
        Placement at = was.placement();
        String id = lectures.get(was.id());
        Map<String, String> same = id == null ? Map.of() : pairPeople(was, seminar.lecture(id));
        Map<String, String> people = new LinkedHashMap<>();
        was.people().forEach((person, name) -> people.put(same.getOrDefault(person, person), name));
        String lecturer = same.getOrDefault(at.lecturer(), at.lecturer());
        if (id == null) {
            id = seminar.indexOf(Axis.LECTURE, was.id()) < 0 ? was.id() : was.id() + " (cancelled)";
        } else if (seminar.lecture(id).lecturers().size() == 1
                && (!bare.contains(was.id()) || was.people().isEmpty() || same.containsKey(at.lecturer()))) {
            lecturer = seminar.lecture(id).lecturers().get(0);
            if (!people.isEmpty() && !people.containsKey(lecturer)) {
                notes.accept(InputProblems.quote(was.title()) + " has another speaker than in the schedule.");
            }
        }
        if (bare.contains(was.id()) && lectures.containsKey(was.id())) {
            seminar.lecture(id)
                    .coPresenters()
                    .forEach(other -> people.put(other, seminar.lecturer(other).label()));
        }
        String slot = starts.slotOf(was);
        int position = seminar.indexOf(Axis.SLOT, slot);
        return new StoredLecture(
                new Placement(id, lecturer, rooms.getOrDefault(at.room(), at.room()), slot),
                was.title(),
                people,
                was.room(),
                position < 0 ? was.block() : seminar.block(position),
                position < 0 ? was.start() : was.start().or(() -> seminar.start(position)),
                was.end(),
                was.tags(),
                uid(was));
    }

    /** A corrected name of the event keeps the UIDs. Another name, such as next year's, gives new ones. */
    private String uid(StoredLecture was) {
        String name = seminar.name().orElse("");
        String then = file.name().orElse(name);
        String made = Identities.lectureGuid(then, was.id());
        String now = lectures.get(was.id());
        if (was.uid().isEmpty() && now != null && sourceGuid(now).isPresent()) {
            return sourceGuid(now).get();
        }
        if (!was.uid().isEmpty() && !was.uid().equals(made)) {
            return was.uid();
        }
        return then.equals(name) || Pairing.isReworded(then, name) ? made : Identities.lectureGuid(name, was.id());
    }

    private Optional<String> sourceGuid(String id) {
        return Optional.ofNullable(guids.get(id))
                .filter(guid ->
                        !guid.equals(Identities.lectureGuid(seminar.name().orElse(""), id)));
    }

    private void tell(String noun, Map<String, String> pairs) {
        List<String> renamed = pairs.entrySet().stream()
                .filter(pair -> !pair.getKey().equals(pair.getValue()))
                .map(pair -> InputProblems.quote(pair.getKey()) + " is now " + InputProblems.quote(pair.getValue()))
                .toList();
        if (!renamed.isEmpty()) {
            notes.accept(
                    Words.count(renamed.size(), noun) + " of the schedule " + (renamed.size() == 1 ? "was" : "were")
                            + " found under another name: " + Words.and(renamed) + ".");
        }
    }

    private StoredLecture was(String id) {
        return Objects.requireNonNull(stored.get(id));
    }

    private boolean isPlaced(StoredLecture lecture) {
        return file.schedule().placement(lecture.id()).isPresent();
    }
}
