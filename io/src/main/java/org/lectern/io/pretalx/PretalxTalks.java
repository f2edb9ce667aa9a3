package org.lectern.io.pretalx;

import static org.lectern.io.json.JsonTree.items;
import static org.lectern.io.json.JsonTree.object;
import static org.lectern.io.json.JsonTree.text;
import static org.lectern.io.talks.TalkSource.cell;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.json.JsonTree;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Grid;
import org.lectern.io.table.seminar.States;
import org.lectern.io.talks.TalkSource;
import org.lectern.text.Words;

/**
 * Reads the organiser's export, which is a list of objects whose keys are headings, and saved pages of the API. A page
 * may spell out a talk's speakers, track, type and slots, or give their ids, which pages of those then explain.
 */
public final class PretalxTalks {
    private final Path file;
    private final Consumer<String> notes;
    private final List<Map<String, Object>> submissions = new ArrayList<>();
    private final List<Map<String, Object>> slots = new ArrayList<>();
    private final Map<String, Map<String, Object>> speakers = new LinkedHashMap<>();
    private final Map<String, Map<String, Object>> rooms = new LinkedHashMap<>();
    private final Map<String, Map<String, Object>> tracks = new HashMap<>();
    private final Map<String, Map<String, Object>> types = new HashMap<>();
    private final Set<String> unexplained = new TreeSet<>();

    private PretalxTalks(Path file, Consumer<String> notes) {
        this.file = file;
        this.notes = notes;
    }

    /** Reads the JSON values of a file or a folder. */
    public static TalkSource read(Path file, List<Object> values, Consumer<String> notes) {
        List<Map<String, Object>> objects = values.stream()
                .flatMap(value -> items(value).stream())
                .map(JsonTree::object)
                .toList();
        if (objects.stream()
                .noneMatch(item ->
                        item.containsKey("results") || (item.containsKey("code") && item.containsKey("title")))) {
            return TalkSource.of(Grid.ofRecords(
                    file, "talk", objects.stream().map(PretalxTalks::exported).toList()));
        }
        PretalxTalks reader = new PretalxTalks(file, notes);
        for (Map<String, Object> page : objects) {
            items(page.getOrDefault("results", page)).forEach(item -> reader.sort(object(item)));
        }
        reader.noteMissingPages(objects);
        return reader.source();
    }

    private static Map<String, Cell> exported(Map<String, Object> talk) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        talk.forEach((heading, value) -> cells.put(
                heading,
                value instanceof List
                        ? list(items(value).stream()
                                .map(item -> text(object(item).getOrDefault("name", item))))
                        : Cell.typed(text(value))));
        return cells;
    }

    /** The escape marks each item as one whole name, whatever commas it has. */
    private static Cell list(Stream<String> items) {
        return Cell.typed(items.map(item -> CellText.literal(CellText.escape(CellText.tidy(item), ";,\n")))
                .collect(Collectors.joining("\n")));
    }

    /** Pages do not say what they list, but each sort of item has a key of its own. */
    private void sort(Map<String, Object> item) {
        if (item.containsKey("title")) {
            submissions.add(item);
        } else if (item.containsKey("submission") || item.containsKey("start")) {
            slots.add(item);
        } else if (item.containsKey("code")) {
            speakers.put(text(item.get("code")), item);
        } else if (item.containsKey("default_duration")) {
            types.put(text(item.get("id")), item);
        } else if (item.containsKey("color")) {
            tracks.put(text(item.get("id")), item);
        } else if (item.containsKey("name")) {
            rooms.put(text(item.get("id")), item);
        }
    }

    private void noteMissingPages(List<Map<String, Object>> pages) {
        long stated = pages.stream()
                .filter(page -> items(page.get("results")).stream()
                        .anyMatch(item -> object(item).containsKey("title")))
                .mapToLong(page -> page.get("count") instanceof BigDecimal count ? count.longValue() : 0)
                .max()
                .orElse(0);
        if (stated > submissions.size()) {
            notes.accept(file + ": the pages hold " + submissions.size() + " of " + stated
                    + " talks. Save the next pages too, into the same file or folder.");
        }
    }

    private TalkSource source() {
        Map<String, List<Map<String, Object>>> slotsByTalk = slots.stream()
                .collect(Collectors.groupingBy(slot ->
                        text(object(slot.get("submission")).getOrDefault("code", text(slot.get("submission"))))));
        Map<String, Map<String, Cell>> people = new LinkedHashMap<>();
        List<Map<String, Cell>> talks = new ArrayList<>();
        for (Map<String, Object> talk : submissions) {
            Map<String, Cell> cells = cells(talk, people);
            List<Map<String, Object>> times =
                    items(talk.getOrDefault("slots", talk.getOrDefault("slot", List.of()))).stream()
                            .map(JsonTree::object)
                            .filter(slot -> slot.containsKey("start"))
                            .toList();
            addShowings(
                    cells,
                    times.isEmpty() ? slotsByTalk.getOrDefault(text(talk.get("code")), List.of()) : times,
                    talks);
        }
        if (!unexplained.isEmpty()) {
            notes.accept(
                    file + ": the pages give only ids for " + Words.and(List.copyOf(unexplained))
                            + ". For their names, save those pages too, or ask the API for ?expand=speakers,track,submission_type,slots.room.");
        }
        return new TalkSource(
                Grid.ofRecords(file, "talk", talks),
                List.copyOf(people.values()),
                rooms.values().stream()
                        .map(room -> Map.of(
                                "name",
                                cell(text(room.get("name"))),
                                "capacity",
                                cell(text(room.get("capacity"))),
                                "available",
                                availability(room)))
                        .toList(),
                rooms.values().stream().flatMap(PretalxTalks::spans).toList(),
                List.of(),
                Map.of());
    }

    private Map<String, Cell> cells(Map<String, Object> talk, Map<String, Map<String, Cell>> people) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        for (String key : List.of(
                "code",
                "title",
                "state",
                "duration",
                "slot_count",
                "abstract",
                "description",
                "content_locale",
                "do_not_record")) {
            cells.put(key, cell(text(talk.get(key))));
        }
        cells.put("track", cell(name(talk.get("track"), tracks, "track")));
        Object type = talk.get("submission_type");
        cells.put("submission_type", cell(name(type, types, "type")));
        if (!talk.containsKey("duration")) {
            cells.put(
                    "duration",
                    cell(text((type instanceof Map ? object(type) : types.getOrDefault(text(type), Map.of()))
                            .get("default_duration"))));
        }
        boolean takesPart = States.isAccepted(text(talk.getOrDefault("state", "accepted")))
                || States.isAccepted(text(talk.get("pending_state")));
        List<String> codes = new ArrayList<>();
        for (Object speaker : takesPart ? items(talk.get("speakers")) : List.of()) {
            Map<String, Object> known = object(speaker);
            String code = text(known.getOrDefault("code", known.getOrDefault("name", speaker)));
            speakers.getOrDefault(code, Map.of()).forEach(known::putIfAbsent);
            if (!known.containsKey("name")) {
                unexplained.add("speakers");
            }
            people.putIfAbsent(
                    code,
                    Map.of("id", cell(code), "name", cell(text(known.get("name"))), "available", availability(known)));
            codes.add(code);
        }
        cells.put("speakers", list(codes.stream()));
        return cells;
    }

    /** Each showing with a time is a row of its own, and the first stands for those that have none yet. */
    private void addShowings(Map<String, Cell> talk, List<Map<String, Object>> times, List<Map<String, Cell>> talks) {
        String count = talk.getOrDefault("slot_count", Cell.EMPTY).read();
        for (int n = 0; n < Math.max(1, times.size()); n++) {
            Map<String, Cell> showing = new LinkedHashMap<>(talk);
            if (n < times.size()) {
                showing.put("room", cell(name(times.get(n).get("room"), rooms, "room")));
                showing.put("start", cell(text(times.get(n).get("start"))));
                showing.put("end", cell(text(times.get(n).get("end"))));
            }
            if (n > 0) {
                showing.put("code", cell(talk.getOrDefault("code", Cell.EMPTY).read() + "-" + (n + 1)));
                showing.remove("slot_count");
            } else if (times.size() > 1 && count.matches("\\d{1,3}")) {
                showing.put(
                        "slot_count", cell(Integer.toString(Math.max(1, Integer.parseInt(count) - times.size() + 1))));
            }
            talks.add(showing);
        }
    }

    private String name(@Nullable Object value, Map<String, Map<String, Object>> known, String noun) {
        if (!(value instanceof BigDecimal)) {
            if (noun.equals("room") && object(value).containsKey("id")) {
                rooms.putIfAbsent(text(object(value).get("id")), object(value));
            }
            return text(object(value).containsKey("name") ? object(value).get("name") : value);
        }
        if (!known.containsKey(text(value))) {
            unexplained.add(noun + "s");
        }
        return text(known.getOrDefault(text(value), Map.of()).getOrDefault("name", noun + " " + value));
    }

    /** To pretalx, as to an empty cell, no availability means always. */
    private static Cell availability(Map<String, Object> owner) {
        return Cell.typed(spans(owner).collect(Collectors.joining("; ")));
    }

    private static Stream<String> spans(Map<String, Object> owner) {
        return items(owner.get("availabilities")).stream()
                .map(JsonTree::object)
                .map(span -> text(span.get("start")) + "/" + text(span.get("end")));
    }
}
