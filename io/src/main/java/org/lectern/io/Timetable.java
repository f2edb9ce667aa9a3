package org.lectern.io;

import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.Conflict;
import org.lectern.Move;
import org.lectern.Result;
import org.lectern.io.event.EventData;
import org.lectern.io.session.Papers;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Placement;
import org.lectern.model.Room;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** A schedule as people see it: lectures with their people, rooms and times, day by day. It need not be valid. */
public final class Timetable {
    private final Seminar seminar;
    private final @Nullable Schedule schedule;
    private final @Nullable Result result;
    private @Nullable Duration lastImprovement;
    private List<Entry> entries = List.of();
    private List<Day> days = List.of();
    private List<String> pinned = List.of();
    private ScheduleHistory history = new ScheduleHistory(Map.of(), List.of(), Map.of());
    private Map<List<String>, Session> sessions = Map.of();
    private @Nullable ScheduleFile earlier;
    private @Nullable String part;

    private Timetable(Seminar seminar, @Nullable Schedule schedule, @Nullable Result result) {
        this.seminar = seminar;
        this.schedule = schedule;
        this.result = result;
    }

    /** Returns the timetable of what a solve found, which may be no schedule at all. */
    public static Timetable of(Seminar seminar, Result result) {
        Timetable timetable = new Timetable(seminar, result.schedule().orElse(null), result);
        List<Move> moves = result.moves().orElse(List.of());
        timetable.history = new ScheduleHistory(
                moves.stream().collect(Collectors.toUnmodifiableMap(Move::lecture, move -> 1)), List.of(), Map.of());
        timetable.list(moves.stream()
                .map(move -> StoredLecture.of(seminar, move.from(), ""))
                .toList());
        return timetable;
    }

    /** Returns the timetable of a schedule with no solve behind it, such as a published one. */
    public static Timetable of(Seminar seminar, Schedule schedule) {
        Timetable timetable = new Timetable(seminar, schedule, null);
        timetable.list(List.of());
        return timetable;
    }

    /** Returns this timetable with the time into the solve at which its schedule was found. Reports tell it where the bound says little. */
    public Timetable withLastImprovement(Duration time) {
        return changed(copy -> copy.lastImprovement = time);
    }

    /** Returns the time into the solve at which the schedule was found, where that is known. */
    public Optional<Duration> lastImprovement() {
        return Optional.ofNullable(lastImprovement);
    }

    /** Returns this timetable with these lectures pinned where they are, as the editor saves it. JSON keeps the pins. */
    public Timetable withPinned(List<String> lectures) {
        return changed(copy -> copy.pinned = List.copyOf(lectures));
    }

    /** Returns the ids of the lectures that were pinned in the editor. */
    public List<String> pinned() {
        return pinned;
    }

    /**
     * Returns this timetable as the next version of an earlier schedule. A lecture keeps its UID, and has one more revision
     * where its time or place differs. A withdrawn one is cancelled. Titles and chairs follow their sessions' papers.
     */
    public Timetable after(ScheduleFile earlier) {
        ScheduleFile before = earlier.matchedTo(seminar, note -> {});
        Timetable next = changed(copy -> copy.history = history.after(before, entries));
        return sessions.isEmpty() ? next.withSessions(KeptSessions.of(this, before)) : next;
    }

    /** Like {@link #after}, and marks what is new, moved or cancelled since that schedule. */
    public Timetable since(ScheduleFile earlier) {
        ScheduleFile before = earlier.matchedTo(seminar, note -> {});
        return after(before).changed(copy -> {
            copy.earlier = before;
            copy.list(before.lectures());
        });
    }

    /** Returns the schedule against which changes are marked, in this seminar's ids. */
    public Optional<ScheduleFile> earlier() {
        return Optional.ofNullable(earlier);
    }

    /** Returns how often each lecture has moved, if it has. A calendar replaces an event only by a later revision. */
    public Map<String, Integer> revisions() {
        return history.revisions;
    }

    /** Returns the lectures that an earlier version had, and that have been withdrawn. */
    public List<StoredLecture> cancelled() {
        return history.cancelled;
    }

    /** Returns what the public must strike out: the cancelled lectures, and those that have lost their place. */
    public List<StoredLecture> dropped() {
        if (earlier == null || part != null) {
            return history.cancelled;
        }
        Set<String> unplaced = unplaced().stream().map(Lecture::id).collect(Collectors.toSet());
        return Stream.concat(
                        cancelled().stream(), earlier.lectures().stream().filter(was -> unplaced.contains(was.id())))
                .toList();
    }

    /** Returns this timetable with these titles and chairs. */
    public Timetable withSessions(List<Session> titled) {
        Map<List<String>, Session> byPlace = new LinkedHashMap<>();
        titled.forEach(session -> byPlace.put(List.of(session.block(), session.room()), session));
        return changed(copy -> copy.sessions = byPlace);
    }

    /** Returns the titles and chairs of the sessions, if there are any. */
    public List<Session> sessions() {
        return List.copyOf(sessions.values());
    }

    /** Returns the session in a lecture's block and room, if there is one. */
    public Optional<Session> session(Entry entry) {
        return Optional.ofNullable(sessions.get(List.of(seminar.block(entry.firstSlot), entry.placement.room())))
                .filter(session -> Papers.isPaper(entry.lecture()));
    }

    /** Returns what calendars know a lecture by. */
    public String uid(String lecture) {
        return history.uids(seminar).getOrDefault(lecture, "");
    }

    /** Returns one lecture as a file stores it. */
    public StoredLecture stored(Entry entry) {
        return StoredLecture.of(seminar, entry.placement, uid(entry.placement.lecture()));
    }

    /** Returns all that a file stores of this timetable. */
    public ScheduleFile stored() {
        return ScheduleFile.of(schedule().orElse(Schedule.of(List.of())))
                .withPinned(pinned)
                .withRevisions(revisions())
                .withSessions(sessions())
                .withLectures(entries.stream().map(this::stored).toList(), cancelled())
                .inIdsOf(seminar);
    }

    /** Returns a timetable of some of these entries and cancelled lectures alone, such as one group's, under a name. */
    public Timetable only(String name, List<Entry> some, List<StoredLecture> withdrawn) {
        Timetable only = new Timetable(
                seminar, Schedule.of(some.stream().map(Entry::placement).toList()), null);
        only.part = name;
        only.entries = List.copyOf(some);
        only.days = days.stream().map(day -> day.among(some)).toList();
        only.earlier = earlier;
        Stream<String> ids = Stream.concat(
                some.stream().map(entry -> entry.placement.lecture()),
                withdrawn.stream().map(StoredLecture::id));
        only.history = history.of(seminar, ids, withdrawn);
        return only.withSessions(
                some.stream().flatMap(entry -> session(entry).stream()).toList());
    }

    /** Returns the name that {@link #only} gave, where this is not the whole timetable. */
    public Optional<String> part() {
        return Optional.ofNullable(part);
    }

    /** Returns the seminar. */
    public Seminar seminar() {
        return seminar;
    }

    /** Returns the schedule, or nothing when the solve found none. */
    public Optional<Schedule> schedule() {
        return Optional.ofNullable(schedule);
    }

    /** Returns the result of the solve, if there was one. */
    public Optional<Result> result() {
        return Optional.ofNullable(result);
    }

    /** Returns the placements by start, then by room. One that names an id which the seminar lacks is left out. */
    public List<Entry> entries() {
        return entries;
    }

    /** Returns every day that has slots, with or without lectures, in order. */
    public List<Day> days() {
        return days;
    }

    /** Returns the lectures that the schedule leaves out. Without a schedule the list is empty. */
    public List<Lecture> unplaced() {
        if (schedule == null || part != null) {
            return List.of();
        }
        Set<String> placed = entries.stream().map(entry -> entry.lecture().id()).collect(Collectors.toSet());
        return seminar.lectures().stream()
                .filter(lecture -> !placed.contains(lecture.id()))
                .toList();
    }

    /** Returns the moves of a re-plan, or nothing when this is not one. */
    public Optional<List<Move>> moves() {
        if (earlier == null || schedule == null) {
            return result().flatMap(Result::moves);
        }
        return Optional.of(entries.stream()
                .sorted(Comparator.comparingInt(entry -> seminar.indexOf(Axis.LECTURE, entry.placement.lecture())))
                .flatMap(entry -> entry.movedFrom().map(from -> new Move(from, entry.placement)).stream())
                .toList());
    }

    /** Returns why not every lecture can be placed, where that is proved. */
    public Optional<Conflict> conflict() {
        return result instanceof Result.Infeasible infeasible ? Optional.of(infeasible.conflict()) : Optional.empty();
    }

    private Timetable changed(Consumer<Timetable> change) {
        Timetable copy = new Timetable(seminar, schedule, result);
        copy.lastImprovement = lastImprovement;
        copy.entries = entries;
        copy.days = days;
        copy.pinned = pinned;
        copy.history = history;
        copy.sessions = sessions;
        copy.earlier = earlier;
        copy.part = part;
        change.accept(copy);
        return copy;
    }

    private void list(List<StoredLecture> before) {
        Map<String, StoredLecture> byId = new HashMap<>();
        before.forEach(was -> byId.put(was.id(), was));
        boolean weekly = EventData.of(seminar).weekly();
        entries = schedule().stream()
                .flatMap(placed -> placed.placements().stream())
                .filter(at -> Arrays.stream(Axis.values()).allMatch(axis -> seminar.indexOf(axis, at.id(axis)) >= 0))
                .map(at -> new Entry(seminar, at, byId.get(at.lecture()), weekly))
                .sorted(Comparator.comparingInt(Entry::firstSlot)
                        .thenComparingInt(
                                entry -> seminar.indexOf(Axis.ROOM, entry.room().id())))
                .toList();
        days = Days.split(seminar, entries, weekly);
    }

    /** One lecture at its place. */
    public static final class Entry {
        private final Seminar seminar;
        private final Placement placement;
        private final @Nullable StoredLecture before;
        private final boolean weekly;
        private final int firstSlot;

        private Entry(Seminar seminar, Placement placement, @Nullable StoredLecture before, boolean weekly) {
            this.seminar = seminar;
            this.placement = placement;
            this.before = before;
            this.weekly = weekly;
            firstSlot = seminar.indexOf(Axis.SLOT, placement.slot());
        }

        /** Returns the ids of the lecture, its lecturer, its room and its first slot. */
        public Placement placement() {
            return placement;
        }

        /** Returns the lecture. */
        public Lecture lecture() {
            return seminar.lecture(placement.lecture());
        }

        /** Returns the chosen lecturer, then the co-presenters. */
        public List<Lecturer> people() {
            List<Lecturer> people = new ArrayList<>();
            people.add(seminar.lecturer(placement.lecturer()));
            for (String person : lecture().coPresenters()) {
                if (!person.equals(placement.lecturer())) {
                    people.add(seminar.lecturer(person));
                }
            }
            return List.copyOf(people);
        }

        /** Returns the room. */
        public Room room() {
            return seminar.room(placement.room());
        }

        /** Returns the position of the first slot that the lecture fills. */
        public int firstSlot() {
            return firstSlot;
        }

        /** Returns the position of the last slot that it fills, which is never past its block's last. */
        public int lastSlot() {
            return firstSlot + Math.min(seminar.length(lecture(), firstSlot), seminar.longestFrom(firstSlot)) - 1;
        }

        /** Returns the start of the first slot, on the clock of the seminar's time zone. */
        public Optional<SlotTime> start() {
            return seminar.start(firstSlot);
        }

        /** Returns when the lecture ends, after its minutes or with its last slot, on the clock of the seminar's time zone. */
        public Optional<SlotTime> end() {
            return seminar.end(lecture(), firstSlot);
        }

        /** Returns where a re-plan moved the lecture from. The seminar may no longer have those ids. */
        public Optional<Placement> movedFrom() {
            return before().filter(was -> was.isElsewhereThan(StoredLecture.of(seminar, placement, ""), weekly))
                    .map(was -> {
                        Placement at = was.placement();
                        String replaced =
                                was.people().keySet().stream().findFirst().orElse(at.lecturer());
                        return was.people().containsKey(at.lecturer())
                                ? at
                                : new Placement(at.lecture(), replaced, at.room(), at.slot());
                    });
        }

        /** Returns the lecture as it was in the schedule against which changes are marked. */
        public Optional<StoredLecture> before() {
            return Optional.ofNullable(before);
        }

        /** Returns whether the lecture has moved since then, or has another end or time zone. */
        public boolean hasChanged() {
            return before != null && differsFrom(before);
        }

        boolean differsFrom(StoredLecture was) {
            return was.differsFrom(StoredLecture.of(seminar, placement, ""), weekly);
        }
    }

    /** A run of slots on one date, with the small hours that follow its evening, or a run of slots without times that name the same day. */
    public static final class Day {
        private final @Nullable LocalDate date;
        private final @Nullable String name;
        private final int firstSlot;
        private final int lastSlot;
        private final List<Entry> entries;

        Day(@Nullable LocalDate date, @Nullable String name, int firstSlot, int lastSlot, List<Entry> entries) {
            this.date = date;
            this.name = name;
            this.firstSlot = firstSlot;
            this.lastSlot = lastSlot;
            this.entries = entries;
        }

        private Day among(List<Entry> some) {
            List<Entry> own = some.stream()
                    .filter(entry -> entry.firstSlot >= firstSlot && entry.firstSlot <= lastSlot)
                    .toList();
            return new Day(date, name, firstSlot, lastSlot, own);
        }

        /** Returns the date, or nothing where the slots have no times or stand for weekdays. */
        public Optional<LocalDate> date() {
            return Optional.ofNullable(date);
        }

        /** Returns what its first slot calls the day, if anything. */
        public Optional<String> name() {
            return Optional.ofNullable(name);
        }

        /** Returns the position of the day's first slot. */
        public int firstSlot() {
            return firstSlot;
        }

        /** Returns the position of the day's last slot. */
        public int lastSlot() {
            return lastSlot;
        }

        /** Returns the lectures that start on this day, by start, then by room. */
        public List<Entry> entries() {
            return entries;
        }
    }
}
