package org.lectern.io.sessionize;

import static org.lectern.io.json.JsonTree.items;
import static org.lectern.io.json.JsonTree.object;
import static org.lectern.io.json.JsonTree.text;
import static org.lectern.io.talks.TalkSource.cell;

import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.json.JsonTree;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Grid;
import org.lectern.io.table.ListCell;
import org.lectern.io.table.typed.Durations;
import org.lectern.io.talks.TalkSource;
import org.lectern.model.SlotTime;

/**
 * Reads the view "All", in which sessions refer to speakers, rooms and the items of categories by their ids, and the views
 * "Sessions" and "GridSmart", which spell those out. Each category becomes a column, so that "Track" and "Session format"
 * are read like any others.
 */
public final class SessionizeTalks {
    private static final Pattern READ = Pattern.compile(
            "id|title|startsAt|endsAt|description|status|is(Service|Plenum)Session|room(Id)?|speakers|categor(yItems|ies)|(full|first|last)Name|sessions");

    private final Map<String, String> speakers = new HashMap<>();
    private final Map<String, String> rooms = new LinkedHashMap<>();
    private final Map<String, Map.Entry<String, String>> categoryItems = new HashMap<>();
    private final Map<String, Map<String, Object>> sessions = new LinkedHashMap<>();

    private final Set<String> unread = new TreeSet<>();

    private SessionizeTalks() {}

    /** Returns whether a file's JSON values are one of these views. */
    public static boolean isSource(List<Object> values) {
        return groups(values).anyMatch(group -> group.get("sessions") instanceof List && !group.containsKey("title"));
    }

    /** Reads the JSON values of a file. */
    public static TalkSource read(Path file, List<Object> values) {
        SessionizeTalks reader = new SessionizeTalks();
        groups(values).forEach(reader::take);
        List<Map<String, Cell>> talks =
                reader.sessions.values().stream().map(reader::cells).toList();
        return new TalkSource(
                Grid.ofRecords(file, "session", talks),
                List.of(),
                reader.rooms.values().stream()
                        .map(name -> Map.of("name", cell(name)))
                        .toList(),
                List.of(),
                List.of(),
                Map.of("field", reader.unread),
                "");
    }

    private static Stream<Map<String, Object>> groups(List<Object> values) {
        return values.stream()
                .flatMap(value -> objects(value))
                .flatMap(group -> Stream.concat(Stream.of(group), objects(group.get("rooms"))));
    }

    private void take(Map<String, Object> group) {
        objects(group.get("speakers"))
                .forEach(speaker -> speakers.put(
                        text(speaker.get("id")),
                        text(speaker.getOrDefault(
                                "fullName", text(speaker.get("firstName")) + " " + text(speaker.get("lastName"))))));
        objects(group.get("speakers")).forEach(speaker -> unread.addAll(TalkSource.unreadIn(speaker, READ)));
        objects(group.get("rooms")).forEach(room -> rooms.put(text(room.get("id")), text(room.get("name"))));
        objects(group.get("categories"))
                .forEach(category -> objects(category.get("items"))
                        .forEach(item -> categoryItems.put(
                                text(item.get("id")), Map.entry(text(category.get("title")), text(item.get("name"))))));
        objects(group.get("sessions"))
                .forEach(session ->
                        sessions.putIfAbsent(text(session.getOrDefault("id", "#" + sessions.size())), session));
    }

    private Map<String, Cell> cells(Map<String, Object> session) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (String key : List.of("id", "title", "startsAt", "endsAt", "description")) {
            cells.put(key, cell(text(session.get(key))));
        }
        unread.addAll(TalkSource.unreadIn(session, READ));
        // A category "Duration" is what the speaker asked for, and the times are what they were given.
        cells.put("minutes", cell(minutesOf(session)));
        // Service items have no status, and nor do the sessions of older files, which are all accepted.
        cells.put("status", cell(text(session.getOrDefault("status", "Accepted"))));
        cells.put("service", cell(text(session.get("isServiceSession"))));
        cells.put("plenum", cell(text(session.get("isPlenumSession"))));
        cells.put("room", cell(rooms.getOrDefault(text(session.get("roomId")), text(session.get("room")))));
        List<String> ids = new ArrayList<>();
        List<String> names = new ArrayList<>();
        for (Object speaker : items(session.get("speakers"))) {
            String id = text(object(speaker).getOrDefault("id", speaker));
            String name = text(object(speaker).getOrDefault("name", speakers.getOrDefault(id, "")));
            ids.add(ListCell.item(id));
            names.add(ListCell.item(name.isEmpty() ? id : name));
        }
        cells.put("speaker ids", Cell.typed(String.join("\n", ids)));
        cells.put("speakers", Cell.typed(String.join("\n", names)));
        items(session.get("categoryItems")).stream()
                .map(id -> categoryItems.get(text(id)))
                .filter(Objects::nonNull)
                .forEach(item -> addCategory(item.getKey(), item.getValue(), cells));
        objects(session.get("categories"))
                .forEach(category -> objects(category.get("categoryItems"))
                        .forEach(item -> addCategory(text(category.get("name")), text(item.get("name")), cells)));
        return cells;
    }

    private static String minutesOf(Map<String, Object> session) {
        try {
            long minutes = SlotTime.parse(text(session.get("startsAt")))
                    .until(SlotTime.parse(text(session.get("endsAt"))))
                    .toMinutes();
            return minutes > 0 ? minutes + " min" : "";
        } catch (DateTimeException untimed) {
            return "";
        }
    }

    /** Of several items the first counts. A category cannot take the place of one of the session's own keys. */
    private static void addCategory(String title, String item, Map<String, Cell> cells) {
        String folded = CellText.foldName(title);
        if (folded.matches("(session|talk)?(duration|length)")
                && Durations.minutes(item).or(() -> Durations.within(item)).isPresent()) {
            cells.merge(
                    "minutes",
                    cell(Durations.minutes(item)
                                    .or(() -> Durations.within(item))
                                    .orElseThrow() + " min"),
                    (timed, asked) -> timed.isEmpty() ? asked : timed);
            return;
        }
        String heading = folded.matches("(main|session|conference)?tracks?") ? "Track" : title;
        if (heading.equals("Track")
                || cells.keySet().stream().map(CellText::foldName).noneMatch(folded::equals)) {
            cells.putIfAbsent(heading, cell(item));
        }
    }

    private static Stream<Map<String, Object>> objects(@Nullable Object list) {
        return items(list).stream().map(JsonTree::object);
    }
}
