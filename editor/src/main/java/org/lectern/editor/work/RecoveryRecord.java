package org.lectern.editor.work;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.editor.json.PageJson;
import org.lectern.io.BadInputException;
import org.lectern.io.ReadOptions;
import org.lectern.io.ScheduleFile;
import org.lectern.io.ScheduleFiles;
import org.lectern.io.Session;
import org.lectern.io.TimetableFiles;
import org.lectern.io.disk.TemporaryFolder;
import org.lectern.io.json.JsonTree;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

/**
 * What the recovery file holds.
 *
 * @param onDisk what the schedule's file held at the time, which shows whether another program has written it since
 */
record RecoveryRecord(UndoHistory history, Arrangement onDisk) {
    private static final String FORMAT = "lectern-recovery/1";

    /** The current timetable goes along, as it says what the ids stood for. */
    byte[] toJson(Seminar seminar) throws IOException {
        StringWriter schedule = new StringWriter();
        TimetableFiles.toJson(history.current().timetable(seminar), schedule);
        return PageJson.write(Map.of(
                "format", FORMAT,
                "onDisk", rows(onDisk),
                "current", rows(history.current()),
                "done", edits(history.done),
                "undone", edits(history.undone),
                "schedule", schedule.toString()));
    }

    /** Reads a record into the ids that the seminar has now, or throws a {@link RuntimeException} where it is damaged. */
    static RecoveryRecord of(String json, Seminar seminar) throws BadInputException, IOException {
        Map<String, Object> tree = JsonTree.objectIn(json)
                .filter(all -> FORMAT.equals(all.get("format")))
                .orElseThrow();
        UndoHistory history = new UndoHistory(arrangement(tree.get("current")));
        list(tree.get("done")).forEach(edit -> history.done.add(edit(list(edit))));
        list(tree.get("undone")).forEach(edit -> history.undone.add(edit(list(edit))));
        ScheduleFile stored =
                ScheduleFile.of(Schedule.of(history.current().placements().values()));
        if (tree.get("schedule") instanceof String schedule) {
            try (TemporaryFolder scratch = TemporaryFolder.create()) {
                Path file = Files.writeString(scratch.folder().resolve("schedule.json"), schedule);
                stored = ScheduleFiles.read(file, seminar, ReadOptions.defaults());
            }
        }
        UnaryOperator<Placement> renaming = stored.renaming(seminar);
        return new RecoveryRecord(
                history.renamed(renaming), arrangement(tree.get("onDisk")).renamed(renaming));
    }

    private static List<List<Object>> edits(Collection<UndoHistory.Edit> edits) {
        return edits.stream()
                .map(edit -> List.of(edit.label(), rows(edit.before()), rows(edit.after())))
                .toList();
    }

    private static UndoHistory.Edit edit(List<?> row) {
        return new UndoHistory.Edit((String) row.get(0), arrangement(row.get(1)), arrangement(row.get(2)));
    }

    /** A placement's row has five cells, and a session's has four. */
    private static Object rows(Arrangement arrangement) {
        return Stream.concat(
                        arrangement.placements().values().stream()
                                .map(at -> List.<Object>of(
                                        at.lecture(),
                                        at.lecturer(),
                                        at.room(),
                                        at.slot(),
                                        arrangement.pinned().contains(at.lecture()))),
                        arrangement.sessions().stream()
                                .map(one -> List.of(one.block(), one.room(), one.title(), one.chair())))
                .toList();
    }

    private static Arrangement arrangement(@Nullable Object rows) {
        List<Placement> placements = new ArrayList<>();
        List<String> pinned = new ArrayList<>();
        List<Session> sessions = new ArrayList<>();
        for (Object row : list(rows)) {
            List<String> cells = list(row).stream().map(Object::toString).toList();
            if (cells.size() == 4) {
                sessions.add(new Session(cells.get(0), cells.get(1), cells.get(2), cells.get(3)));
                continue;
            }
            placements.add(new Placement(cells.get(0), cells.get(1), cells.get(2), cells.get(3)));
            if (Boolean.parseBoolean(cells.get(4))) {
                pinned.add(cells.get(0));
            }
        }
        return Arrangement.of(Schedule.of(placements), pinned).withSessions(sessions);
    }

    private static List<?> list(@Nullable Object tree) {
        return (List<?>) Objects.requireNonNull(tree);
    }
}
