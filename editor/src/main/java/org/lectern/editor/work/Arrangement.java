package org.lectern.editor.work;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lectern.io.ScheduleFile;
import org.lectern.io.Session;
import org.lectern.io.Timetable;
import org.lectern.io.session.Sessions;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/**
 * Where the user has each lecture, which are pinned there, and the sessions' titles and chairs. It may break rules, and it
 * keeps ids that the seminar has lost, as they may come back with the next change of its file.
 */
public record Arrangement(Map<String, Placement> placements, Set<String> pinned, Set<Session> sessions) {
    public static final Arrangement EMPTY = new Arrangement(Map.of(), Set.of(), Set.of());

    public Arrangement {
        placements = Collections.unmodifiableMap(new LinkedHashMap<>(placements));
        pinned = pinned.stream().filter(placements::containsKey).collect(Collectors.toUnmodifiableSet());
        sessions = Set.copyOf(sessions);
    }

    public static Arrangement of(Schedule schedule, Collection<String> pinned) {
        Map<String, Placement> placements = new LinkedHashMap<>();
        schedule.placements().forEach(at -> placements.putIfAbsent(at.lecture(), at));
        return new Arrangement(placements, Set.copyOf(pinned), Set.of());
    }

    static Arrangement of(ScheduleFile file) {
        return of(file.schedule(), file.pinned()).withSessions(file.sessions());
    }

    /** Returns the placements whose ids the seminar has, in its order of lectures. */
    public Schedule in(Seminar seminar) {
        return Schedule.of(seminar.ids(Axis.LECTURE).stream()
                .flatMap(lecture -> Stream.ofNullable(placements.get(lecture)))
                .filter(at -> isIn(at, seminar))
                .toList());
    }

    static boolean isIn(Placement at, Seminar seminar) {
        return Stream.of(Axis.values()).allMatch(axis -> seminar.indexOf(axis, at.id(axis)) >= 0);
    }

    public Timetable timetable(Seminar seminar) {
        Schedule schedule = in(seminar);
        return Timetable.of(seminar, schedule)
                .withPinned(schedule.placements().stream()
                        .map(Placement::lecture)
                        .filter(pinned::contains)
                        .toList())
                .withSessions(List.copyOf(sessions));
    }

    /** Returns this with a title for each session, and a chair who is free. */
    public Arrangement completed(Seminar seminar, Consumer<String> notes) {
        return withSessions(Sessions.complete(timetable(seminar), notes).sessions());
    }

    /** Returns the session that a paper is in. */
    public Optional<Session> sessionOf(String paper, Seminar seminar) {
        return in(seminar).placement(paper).flatMap(at -> sessionAt(at, seminar));
    }

    public Optional<Session> sessionAt(Placement at, Seminar seminar) {
        String block = seminar.block(seminar.indexOf(Axis.SLOT, at.slot()));
        return sessions.stream()
                .filter(one -> one.equals(one.at(block, at.room())))
                .findAny();
    }

    public Arrangement withSessions(Collection<Session> others) {
        return new Arrangement(placements, pinned, Set.copyOf(others));
    }

    /** Returns this in the ids of a changed seminar. A block that has no name goes by its first slot. */
    Arrangement renamed(UnaryOperator<Placement> renaming) {
        return of(
                        Schedule.of(placements.values().stream().map(renaming).toList()),
                        pinned.stream()
                                .map(placements::get)
                                .map(renaming)
                                .map(Placement::lecture)
                                .toList())
                .withSessions(sessions.stream()
                        .map(session -> {
                            Placement at = renaming.apply(new Placement("", "", session.room(), session.block()));
                            return session.at(at.slot(), at.room());
                        })
                        .toList());
    }

    public Arrangement with(Placement placement) {
        Map<String, Placement> changed = new LinkedHashMap<>(placements);
        changed.put(placement.lecture(), placement);
        return new Arrangement(changed, pinned, sessions);
    }

    public Arrangement without(String lecture) {
        Map<String, Placement> changed = new LinkedHashMap<>(placements);
        changed.remove(lecture);
        return new Arrangement(changed, pinned, sessions);
    }

    public Arrangement pinning(String lecture, boolean pin) {
        Set<String> changed = new HashSet<>(pinned);
        if (pin) {
            changed.add(lecture);
        } else {
            changed.remove(lecture);
        }
        return new Arrangement(placements, changed, sessions);
    }

    /** Returns the part of this that the other does not have. */
    Arrangement differingFrom(Arrangement other) {
        Map<String, Placement> differing = new LinkedHashMap<>(placements);
        differing
                .entrySet()
                .removeIf(entry -> entry.getValue().equals(other.placements.get(entry.getKey()))
                        && pinned.contains(entry.getKey()) == other.pinned.contains(entry.getKey()));
        Set<Session> own = new HashSet<>(sessions);
        own.removeAll(other.sessions);
        return new Arrangement(differing, pinned, own);
    }

    Arrangement replacing(Arrangement part, Arrangement by) {
        Map<String, Placement> changed = new LinkedHashMap<>(placements);
        Set<String> pins = new HashSet<>(pinned);
        changed.keySet().removeAll(part.placements.keySet());
        pins.removeAll(part.pinned);
        changed.putAll(by.placements);
        pins.addAll(by.pinned);
        Set<Session> titled = new HashSet<>(sessions);
        titled.removeAll(part.sessions);
        titled.addAll(by.sessions);
        return new Arrangement(changed, pins, titled);
    }
}
