package org.lectern.io.json;

import java.io.IOException;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.lectern.io.BadInputException;
import org.lectern.io.ScheduleFile;
import org.lectern.io.Session;
import org.lectern.io.StoredLecture;
import org.lectern.io.Timetable;
import org.lectern.io.source.InputProblems;
import org.lectern.io.source.TextSource;
import org.lectern.json.JsonDocument;
import org.lectern.json.JsonObject;
import org.lectern.model.Axis;
import org.lectern.model.Placement;
import org.lectern.model.SlotTime;

/**
 * The keys of a schedule by which it stands alone: its sessions, and what its ids stood for. That is kept apart from the
 * placements, so that a placement which is edited by hand is noticed.
 */
final class ScheduleHistoryJson {
    private ScheduleHistoryJson() {}

    static void write(Timetable timetable, JsonDocument document) throws IOException {
        if (!timetable.sessions().isEmpty()) {
            document.list(
                    "sessions",
                    timetable.sessions(),
                    session -> new JsonObject()
                            .text("block", session.block())
                            .text("room", session.room())
                            .text("title", session.title())
                            .text("chair", Optional.of(session.chair()).filter(chair -> !chair.isEmpty())));
        }
        if (timetable.earlier().isPresent() || !timetable.cancelled().isEmpty()) {
            document.put(
                    "cancelled",
                    JsonObject.list(timetable.cancelled().stream()
                            .map(StoredLecture::id)
                            .toList()));
        }
        List<StoredLecture> lectures = new ArrayList<>(timetable.cancelled());
        lectures.addAll(0, timetable.entries().stream().map(timetable::stored).toList());
        document.put("event", JsonObject.quote(timetable.seminar().name().orElse("")));
        document.put("allRooms", JsonObject.list(timetable.seminar().ids(Axis.ROOM)));
        document.list(
                "stored",
                lectures,
                lecture -> ScheduleJsonWriter.placement(lecture.placement())
                        .text("title", lecture.title())
                        .text("start", lecture.start())
                        .text("end", lecture.end())
                        .map("people", lecture.people())
                        .text("roomName", lecture.room())
                        .text("block", lecture.block())
                        .map("tags", lecture.tags())
                        .text("uid", lecture.uid()));
    }

    /** Before these keys were Lectern's, other tools were free to add them. So what has another shape is passed over. */
    static ScheduleFile read(TextSource source, ScheduleFile plain, Consumer<String> notes) throws BadInputException {
        Map<String, Object> file = JsonTree.object(JsonTree.read(source).get(0));
        List<Session> sessions = new ArrayList<>();
        for (Object item : JsonTree.items(file.get("sessions"))) {
            Map<String, Object> session = JsonTree.object(item);
            if (session.keySet().containsAll(List.of("block", "room", "title"))) {
                sessions.add(new Session(
                        text(session, "block"), text(session, "room"), text(session, "title"), text(session, "chair")));
            } else {
                notes.accept(
                        source.file() + ": an item of \"sessions\" lacks its block, room or title, and is not read.");
            }
        }
        Set<Object> withdrawn = new HashSet<>(JsonTree.items(file.get("cancelled")));
        List<StoredLecture> placed = new ArrayList<>();
        List<StoredLecture> cancelled = new ArrayList<>();
        for (Object item : JsonTree.items(file.get("stored"))) {
            StoredLecture lecture = lecture(source, JsonTree.object(item));
            boolean isPlaced = plain.schedule().placement(lecture.id()).isPresent();
            (withdrawn.contains(lecture.id()) && !isPlaced ? cancelled : placed).add(lecture);
        }
        ScheduleFile full = plain.withSessions(sessions).withLectures(placed, cancelled);
        return file.containsKey("allRooms") ? full.withOrigin(text(file, "event"), texts(file.get("allRooms"))) : full;
    }

    private static StoredLecture lecture(TextSource source, Map<String, Object> item) throws BadInputException {
        Map<String, String> people = new LinkedHashMap<>();
        JsonTree.object(item.get("people")).forEach((id, name) -> people.put(id, name.toString()));
        Map<String, List<String>> tags = new LinkedHashMap<>();
        JsonTree.object(item.get("tags")).forEach((tag, values) -> tags.put(tag, texts(values)));
        return new StoredLecture(
                new Placement(text(item, "lecture"), text(item, "lecturer"), text(item, "room"), text(item, "slot")),
                text(item, "title"),
                people,
                text(item, "roomName"),
                text(item, "block"),
                time(source, item, "start"),
                time(source, item, "end"),
                tags,
                text(item, "uid"));
    }

    private static Optional<SlotTime> time(TextSource source, Map<String, Object> item, String key)
            throws BadInputException {
        try {
            return Optional.ofNullable(item.get(key)).map(time -> SlotTime.parse(time.toString()));
        } catch (DateTimeException e) {
            throw BadInputException.of(
                    source.file(),
                    "stored, lecture " + InputProblems.quote(text(item, "lecture")),
                    "the " + key + " " + InputProblems.quote(text(item, key))
                            + " is no time such as 2027-07-05T09:00.");
        }
    }

    private static String text(Map<String, Object> item, String key) {
        return item.getOrDefault(key, "").toString();
    }

    private static List<String> texts(@Nullable Object list) {
        return JsonTree.items(list).stream().map(Object::toString).toList();
    }
}
