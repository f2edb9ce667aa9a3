package org.lectern.io.table.schedule;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.LectureData;
import org.lectern.io.publication.Identities;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Sheet;
import org.lectern.io.table.Sheet.Column;
import org.lectern.io.view.Labels;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Placement;
import org.lectern.model.SlotTime;

/** A schedule as a row for each lecture: four ids, which {@link ScheduleTableReader} reads back, and then what they stand for. */
public final class ScheduleTable {
    public static final String NAME = "List";
    static final String START = "start";
    static final String PEOPLE = "people";
    static final String ROOM_NAME = "room name";
    static final String TITLE = "title";
    static final String END = "end";
    static final String TRACK = "track";
    static final String REMARK = "remark";
    static final String SESSION = "session";
    static final String CHAIR = "chair";
    static final String AUTHORS = "authors";
    static final String TAGS = "tags";
    static final String UID = "uid";
    static final String CANCELLED = "cancelled";

    /** Far more than anyone reads in a cell, and far less than a spreadsheet holds in one. */
    private static final int LONGEST_SHOWN = 2000;

    /** Spreadsheet programs show {@code _x0041_} as a letter, unless something unseen parts it. */
    private static final Pattern WORKBOOK_ESCAPE = Pattern.compile("_(?=x\\p{XDigit}{1,4}_)");

    private static final List<String> COLUMNS = List.of(
            "lecture",
            "lecturer",
            "room",
            "slot",
            TITLE,
            START,
            END,
            ROOM_NAME,
            PEOPLE,
            TRACK,
            REMARK,
            RevisionCell.COLUMN);

    static final Set<String> DESCRIBING = Set.of(TITLE, END, TRACK, REMARK, SESSION, CHAIR, AUTHORS, TAGS, UID);

    /** These are left out where no row has them. */
    private static final List<String> FURTHER = List.of(SESSION, CHAIR, AUTHORS, TAGS, UID);

    private ScheduleTable() {}

    /** Returns the lectures in order of time, then those without a place, and then the cancelled ones. */
    public static Sheet of(Timetable timetable) {
        List<Map<String, Cell>> rows = new ArrayList<>();
        timetable.entries().forEach(entry -> rows.add(row(timetable, entry)));
        List<Lecture> unplaced = timetable.schedule().isPresent()
                ? timetable.unplaced()
                : timetable.seminar().lectures();
        unplaced.forEach(lecture -> rows.add(row(lecture, timetable.revisions().getOrDefault(lecture.id(), 0))));
        timetable.cancelled().forEach(lecture -> rows.add(row(timetable, lecture, null, CANCELLED)));
        List<String> names = new ArrayList<>(COLUMNS);
        FURTHER.stream()
                .filter(name -> rows.stream()
                        .anyMatch(row -> !row.getOrDefault(name, Cell.EMPTY).isEmpty()))
                .forEach(names::add);
        return new Sheet(
                NAME,
                names.stream()
                        .map(name ->
                                List.of(START, END).contains(name) ? new Column(name, Cell.ValueType.TIME) : text(name))
                        .toList(),
                rows.stream()
                        .map(row -> names.stream()
                                .map(name -> row.getOrDefault(name, Cell.EMPTY))
                                .toList())
                        .toList());
    }

    /** Returns a cell that is only for people to read, so it needs no escapes. */
    public static Cell shown(String text) {
        String line = WORKBOOK_ESCAPE.matcher(Labels.line(text)).replaceAll("_\u2060");
        boolean tooLong = line.codePointCount(0, line.length()) > LONGEST_SHOWN;
        return Cell.typed(tooLong ? line.substring(0, line.offsetByCodePoints(0, LONGEST_SHOWN)) + "…" : line);
    }

    public static Column text(String heading) {
        return new Column(heading, Cell.ValueType.TEXT);
    }

    private static Map<String, Cell> row(Timetable timetable, Entry entry) {
        String remark = Labels.movedFrom(timetable.seminar(), entry)
                .map(from -> "moved from " + from)
                .orElse("");
        Map<String, Cell> row = row(timetable, timetable.stored(entry), entry.placement(), remark);
        row.put(AUTHORS, shown(String.join(", ", LectureData.of(entry.lecture()).authors())));
        timetable.session(entry).ifPresent(session -> {
            row.put(SESSION, Cell.text(session.title()));
            row.put(CHAIR, Cell.text(session.chair()));
        });
        return row;
    }

    private static Map<String, Cell> row(
            Timetable timetable, StoredLecture lecture, @Nullable Placement at, String remark) {
        Map<String, Cell> row = new HashMap<>();
        for (Axis axis : at == null ? List.of(Axis.LECTURE, Axis.LECTURER) : List.of(Axis.values())) {
            row.put(axis.word(), Cell.text(lecture.placement().id(axis)));
        }
        row.put(TITLE, shown(lecture.title()));
        row.put(START, clock(lecture.start()));
        row.put(END, clock(lecture.end()));
        row.put(ROOM_NAME, shown(lecture.room()));
        row.put(PEOPLE, shown(String.join(", ", lecture.people().values())));
        row.put(TRACK, shown(String.join("", lecture.tags().getOrDefault(TRACK, List.of()))));
        row.put(REMARK, shown(remark));
        int revision = timetable.revisions().getOrDefault(lecture.id(), 0);
        row.put(
                RevisionCell.COLUMN,
                Cell.text(RevisionCell.write(revision, at, lecture.start().map(SlotTime::local))));
        row.put(
                TAGS,
                shown(lecture.tags().entrySet().stream()
                        .filter(tag -> !tag.getKey().equals(TRACK))
                        .flatMap(tag -> tag.getValue().stream().map(value -> tag.getKey() + "=" + value))
                        .collect(Collectors.joining("; "))));
        if (!lecture.uid()
                .equals(Identities.lectureGuid(timetable.seminar().name().orElse(""), lecture.id()))) {
            row.put(UID, Cell.text(lecture.uid()));
        }
        return row;
    }

    private static Map<String, Cell> row(Lecture unplaced, int revision) {
        return Map.of(
                "lecture",
                Cell.text(unplaced.id()),
                TITLE,
                shown(unplaced.label()),
                TRACK,
                shown(unplaced.track().orElse("")),
                REMARK,
                shown("not placed"),
                RevisionCell.COLUMN,
                revision == 0 ? Cell.EMPTY : Cell.text(RevisionCell.write(revision, null, Optional.empty())));
    }

    /** A date cell holds no offset. */
    private static Cell clock(Optional<SlotTime> time) {
        return time.map(known -> Cell.time(SlotTime.of(known.local()))).orElse(Cell.EMPTY);
    }
}
