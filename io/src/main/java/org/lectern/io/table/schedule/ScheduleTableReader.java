package org.lectern.io.table.schedule;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFile;
import org.lectern.io.Session;
import org.lectern.io.StoredLecture;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Grid;
import org.lectern.io.table.Layout;
import org.lectern.io.table.Table;
import org.lectern.io.table.Table.Row;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** Reads a schedule from a table with the columns lecture, lecturer, room and slot. */
public final class ScheduleTableReader {
    /** The columns that are read. */
    public static final Layout LAYOUT = Layout.of(
                    Arrays.stream(Axis.values()).map(Axis::word).toList(),
                    List.of(ScheduleTable.START, ScheduleTable.ROOM_NAME, ScheduleTable.PEOPLE, RevisionCell.COLUMN))
            // Older lists may have the user's own columns of names near these, which must not count as slips.
            .withOpen(ScheduleTable.DESCRIBING::contains);

    private final Seminar seminar;
    private final Map<List<String>, Session> sessions = new LinkedHashMap<>();
    private final Map<Axis, Aliases> aliases = new EnumMap<>(Axis.class);

    private ScheduleTableReader(Seminar seminar) {
        this.seminar = seminar;
    }

    /** Reads the rows of a sheet or a CSV file. */
    public static ScheduleFile read(Grid grid, Seminar seminar, ReadOptions options) throws BadInputException {
        return new ScheduleTableReader(seminar).read(grid, options);
    }

    private ScheduleFile read(Grid grid, ReadOptions options) throws BadInputException {
        InputProblems problems = new InputProblems();
        List<Row> rows = Table.of(grid, LAYOUT, problems, options.notes())
                .map(Table::rows)
                .orElse(List.of());
        List<Placement> placements = new ArrayList<>();
        IgnoredEdits ignoredEdits = new IgnoredEdits(seminar);
        Map<String, Integer> revisions = new HashMap<>();
        List<StoredLecture> placed = new ArrayList<>();
        List<StoredLecture> cancelled = new ArrayList<>();
        for (Row row : rows) {
            Placement at = isEmpty(row, Axis.ROOM) && isEmpty(row, Axis.SLOT) ? null : placement(row);
            RevisionCell cell = RevisionCell.read(row.glance(RevisionCell.COLUMN), at, time(row, ScheduleTable.START));
            Placement nowhere =
                    new Placement(at == null ? row.glance("lecture") : at.lecture(), row.glance("lecturer"), "", "");
            revisions.put(nowhere.lecture(), cell.revision());
            if (at != null) {
                ignoredEdits.check(row, at, time(row, ScheduleTable.START).filter(start -> !cell.startAsWritten()));
                placements.add(at);
                placed.add(stored(
                        row,
                        cell.asWritten() ? at : nowhere,
                        cell.startAsWritten() || seminar.indexOf(Axis.SLOT, at.slot()) < 0));
                if (cell.asWritten() || cell.revision() == 0) {
                    addSession(row, at);
                }
            } else if (text(row, ScheduleTable.REMARK).equals(ScheduleTable.CANCELLED)) {
                cancelled.add(stored(row, nowhere, true));
            }
        }
        revisions.values().removeIf(revision -> revision == 0);
        problems.throwIfAny();
        return ScheduleFile.of(Schedule.of(placements))
                .withRevisions(revisions)
                .withLectures(placed, cancelled)
                .withSessions(List.copyOf(sessions.values()));
    }

    private StoredLecture stored(Row row, Placement at, boolean withTimes) {
        Map<String, String> people = new LinkedHashMap<>();
        for (String name : text(row, ScheduleTable.PEOPLE).split(", ", -1)) {
            if (!name.isEmpty()) {
                people.putIfAbsent(people.isEmpty() ? at.lecturer() : name, name);
            }
        }
        Map<String, List<String>> tags = new LinkedHashMap<>();
        for (String tag :
                ("track=" + text(row, ScheduleTable.TRACK) + "; " + text(row, ScheduleTable.TAGS)).split("; ", -1)) {
            String[] parts = tag.split("=", 2);
            if (parts.length == 2 && !parts[1].isEmpty()) {
                tags.computeIfAbsent(parts[0], name -> new ArrayList<>()).add(parts[1]);
            }
        }
        if (people.isEmpty() && !at.lecturer().equals(Speakers.placeholder(at.lecture()))) {
            people.put(at.lecturer(), at.lecturer());
        }
        String title = text(row, ScheduleTable.TITLE);
        return new StoredLecture(
                at,
                title.isEmpty() ? at.lecture() : title,
                people,
                text(row, ScheduleTable.ROOM_NAME),
                block(at),
                time(row, ScheduleTable.START).filter(start -> withTimes).map(SlotTime::of),
                time(row, ScheduleTable.END).filter(end -> withTimes).map(SlotTime::of),
                tags,
                text(row, ScheduleTable.UID));
    }

    /** A title or a chair is changed in the session's first row. */
    private void addSession(Row row, Placement at) {
        Session typed =
                new Session(block(at), at.room(), text(row, ScheduleTable.SESSION), text(row, ScheduleTable.CHAIR));
        if (!typed.title().isEmpty()) {
            sessions.putIfAbsent(List.of(typed.block(), typed.room()), typed);
        }
    }

    private String block(Placement at) {
        int slot = seminar.indexOf(Axis.SLOT, at.slot());
        return slot < 0 ? at.slot() : seminar.block(slot);
    }

    private Optional<LocalDateTime> time(Row row, String column) {
        return aliases.computeIfAbsent(Axis.SLOT, axis -> new Aliases(seminar, axis))
                .time(IgnoredEdits.peek(row, column));
    }

    private static String text(Row row, String column) {
        return IgnoredEdits.peek(row, column).read();
    }

    private Placement placement(Row row) {
        String lecture = id(row, Axis.LECTURE);
        List<String> candidates = seminar.indexOf(Axis.LECTURE, lecture) < 0
                ? List.of()
                : seminar.lecture(lecture).lecturers();
        boolean goesWithoutSaying = candidates.size() == 1 && isEmpty(row, Axis.LECTURER);
        String lecturer = goesWithoutSaying ? candidates.get(0) : id(row, Axis.LECTURER);
        return new Placement(lecture, lecturer, id(row, Axis.ROOM), id(row, Axis.SLOT));
    }

    private String id(Row row, Axis axis) {
        return row.required(axis.word(), "Fill it in, or empty both room and slot to leave the row out.")
                .map(aliases.computeIfAbsent(axis, unused -> new Aliases(seminar, axis))::id)
                .orElse("");
    }

    private static boolean isEmpty(Row row, Axis axis) {
        return row.peek(row.table().column(axis.word())).isEmpty();
    }
}
