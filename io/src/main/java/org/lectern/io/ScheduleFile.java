package org.lectern.io;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/** What a schedule's file holds. Nothing in it has been checked against a seminar's rules. It is immutable. */
public final class ScheduleFile {
    private final Schedule schedule;
    private final @Nullable BigDecimal statedCost;
    private List<String> pinned = List.of();
    private Map<String, Integer> revisions = Map.of();
    private List<StoredLecture> lectures = List.of();
    private List<StoredLecture> cancelled = List.of();
    private List<StoredLecture> withdrawn = List.of();
    private List<Session> sessions = List.of();
    private @Nullable String name;
    private List<String> rooms = List.of();

    /** The seminar whose ids these are known to be. */
    private @Nullable Seminar matched;

    private ScheduleFile(Schedule schedule, @Nullable BigDecimal statedCost) {
        this.schedule = schedule;
        this.statedCost = statedCost;
    }

    /** Returns the content of a file that states no cost. */
    public static ScheduleFile of(Schedule schedule) {
        return new ScheduleFile(schedule, null);
    }

    /** Returns the content of a file that states its schedule's cost. */
    public static ScheduleFile of(Schedule schedule, BigDecimal statedCost) {
        return new ScheduleFile(schedule, statedCost);
    }

    /**
     * Returns this content in the ids that a seminar has today. A lecture keeps its place and its pin after a corrected
     * title or name, a renamed room or a new grid of slots. One that the seminar has lost is among the {@link #cancelled}.
     * A room or a start that is gone stays as an id that the seminar lacks.
     *
     * @param notes is told what was taken to be the same under another name
     */
    public ScheduleFile matchedTo(Seminar seminar, Consumer<String> notes) {
        return seminar.equals(matched) ? this : new ScheduleMatcher(this, seminar, notes).match();
    }

    /** Returns what {@link #matchedTo} does, for any placement in this file's ids, such as one of an older draft. */
    public UnaryOperator<Placement> renaming(Seminar seminar) {
        ScheduleMatcher matcher = new ScheduleMatcher(this, seminar, note -> {});
        return at -> matcher.renamed(at, Objects.requireNonNullElse(matched, seminar));
    }

    /** Returns the schedule. It may name ids that the seminar does not have. */
    public Schedule schedule() {
        return schedule;
    }

    /** Returns this content with these lectures pinned where the schedule has them. */
    public ScheduleFile withPinned(List<String> lectures) {
        return changed(copy -> copy.pinned = List.copyOf(lectures));
    }

    /** Returns the ids of the lectures that were pinned in the editor. */
    public List<String> pinned() {
        return pinned;
    }

    /** Returns this content with how often each lecture has moved. */
    public ScheduleFile withRevisions(Map<String, Integer> revisions) {
        return changed(copy -> copy.revisions = Map.copyOf(revisions));
    }

    /** Returns how often each lecture has moved since it was first scheduled. Those that never did may be missing. */
    public Map<String, Integer> revisions() {
        return revisions;
    }

    /** Returns this content with what is known of its placed lectures, and of those that were withdrawn. */
    public ScheduleFile withLectures(List<StoredLecture> placed, List<StoredLecture> withdrawn) {
        return changed(copy -> {
            copy.lectures = List.copyOf(placed);
            copy.cancelled = List.copyOf(withdrawn);
            copy.matched = null;
        });
    }

    /** Returns what the placements stood for. The files of 1.0 and 1.1 do not say. */
    public List<StoredLecture> lectures() {
        return lectures;
    }

    /** Returns the lectures that were once scheduled and have been withdrawn since. */
    public List<StoredLecture> cancelled() {
        return cancelled;
    }

    /** Returns those of the cancelled lectures that the file still placed, and {@link #matchedTo} found gone. */
    public List<StoredLecture> withdrawn() {
        return withdrawn;
    }

    ScheduleFile withWithdrawn(List<StoredLecture> lectures) {
        return changed(copy -> copy.withdrawn = List.copyOf(lectures));
    }

    /** Returns this content with these sessions. */
    public ScheduleFile withSessions(List<Session> sessions) {
        return changed(copy -> copy.sessions = List.copyOf(sessions));
    }

    /** Returns the titles and chairs of the sessions, if there are any. */
    public List<Session> sessions() {
        return sessions;
    }

    /** Returns this content with its seminar's name, empty for none, and the ids of all that seminar's rooms. */
    public ScheduleFile withOrigin(String name, List<String> rooms) {
        return changed(copy -> {
            copy.name = name;
            copy.rooms = List.copyOf(rooms);
        });
    }

    /** Returns the cost that the file claims. */
    public Optional<BigDecimal> statedCost() {
        return Optional.ofNullable(statedCost);
    }

    /** Returns when the lectures start, as far as the file tells, for {@link ReadOptions#starts(List)}. */
    public List<String> starts() {
        Stream<String> times = lectures.stream()
                .flatMap(lecture -> lecture.start().stream())
                .map(start -> start.local().toString());
        return Stream.concat(times, schedule.placements().stream().map(Placement::slot))
                .distinct()
                .toList();
    }

    Optional<String> name() {
        return Optional.ofNullable(name);
    }

    List<String> rooms() {
        return rooms;
    }

    ScheduleFile inIdsOf(Seminar seminar) {
        return withOrigin(seminar.name().orElse(""), seminar.ids(Axis.ROOM)).changed(copy -> copy.matched = seminar);
    }

    private ScheduleFile changed(Consumer<ScheduleFile> change) {
        ScheduleFile copy = new ScheduleFile(schedule, statedCost);
        copy.pinned = pinned;
        copy.revisions = revisions;
        copy.lectures = lectures;
        copy.cancelled = cancelled;
        copy.withdrawn = withdrawn;
        copy.sessions = sessions;
        copy.name = name;
        copy.rooms = rooms;
        copy.matched = matched;
        change.accept(copy);
        return copy;
    }
}
