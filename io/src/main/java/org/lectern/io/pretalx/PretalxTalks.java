package org.lectern.io.pretalx;

import static org.lectern.io.json.JsonTree.items;
import static org.lectern.io.json.JsonTree.object;
import static org.lectern.io.json.JsonTree.text;
import static org.lectern.io.talks.TalkSource.cell;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lectern.io.json.JsonTree;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.CellText;
import org.lectern.io.table.Grid;
import org.lectern.io.table.seminar.States;
import org.lectern.io.talks.TalkSource;
import org.lectern.text.Words;

/**
 * Reads the organiser's export, which is a list of objects whose keys are headings, and saved pages of the API. A page
 * may spell out a talk's speakers, track, type and slots, or give their ids, which pages of those then explain. A schedule
 * of the API and the data of the public widget hold the same things in one object.
 */
public final class PretalxTalks {
    /** The keys of a talk that become columns as they are. */
    private static final List<String> COLUMNS = List.of(
            "code",
            "title",
            "state",
            "pending_state",
            "duration",
            "slot_count",
            "abstract",
            "description",
            "content_locale",
            "do_not_record");

    private static final Pattern READ = Pattern.compile(
            String.join("|", COLUMNS)
                    + "|track|submission_type|speakers|slots?|id|start|end|room|name|capacity|availabilities|hidden|submissions");

    private final Path file;
    private final Consumer<String> notes;
    private final Map<String, Map<String, Object>> submissions = new LinkedHashMap<>();
    private final Set<Map<String, Object>> slots = new LinkedHashSet<>();
    private final Map<String, Map<String, Object>> speakers = new LinkedHashMap<>();
    private final Map<String, Map<String, Object>> rooms = new LinkedHashMap<>();
    private final Map<String, Map<String, Object>> tracks = new HashMap<>();
    private final Map<String, Map<String, Object>> types = new HashMap<>();
    private final Set<String> unexplained = new TreeSet<>();
    private final Set<String> unread = new TreeSet<>();
    private final Map<String, Set<Object>> found = new HashMap<>();
    private final Map<String, Long> stated = new TreeMap<>();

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
                .noneMatch(item -> item.containsKey("results")
                        || item.containsKey("talks")
                        || item.containsKey("slots")
                        || (item.containsKey("code") && item.containsKey("title")))) {
            return TalkSource.of(Grid.ofRecords(
                    file, "talk", objects.stream().map(PretalxTalks::exported).toList()));
        }
        PretalxTalks reader = new PretalxTalks(file, notes);
        objects.forEach(reader::take);
        reader.noteMissingPages();
        reader.keepLatestSchedule();
        return reader.source().withZone(text(objects.get(0).get("timezone")));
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

    private void take(Map<String, Object> page) {
        if (page.containsKey("talks")) {
            Stream.of("rooms", "speakers", "tracks")
                    .flatMap(key -> items(page.get(key)).stream())
                    .forEach(item -> sort(object(item)));
            // The widget repeats a talk for each showing, and gives a break a title but no code.
            for (Object item : items(page.get("talks"))) {
                Map<String, Object> slot = object(item);
                slot.put(
                        slot.containsKey("code") ? "submission" : "description",
                        slot.containsKey("code") ? item : text(slot.get("title")));
                slot.remove("title");
                sort(slot);
            }
        }
        boolean isSchedule = page.containsKey("slots") && !page.containsKey("title");
        for (Object item : items(page.getOrDefault(
                "results", isSchedule ? page.get("slots") : page.containsKey("talks") ? null : page))) {
            String sort = sort(object(item));
            found.computeIfAbsent(sort, unused -> new HashSet<>()).add(item);
            if (page.get("count") instanceof BigDecimal count) {
                stated.merge(sort, count.longValue(), Math::max);
            }
        }
    }

    /** Pages do not say what they list, but each sort of item has a key of its own. Returns the sort. */
    private String sort(Map<String, Object> item) {
        if (item.containsKey("title")) {
            submissions.putIfAbsent(text(item.getOrDefault("code", "#" + submissions.size())), item);
            return "talks";
        }
        if (item.containsKey("submission") || item.containsKey("start")) {
            if (object(item.get("submission")).containsKey("title")) {
                sort(object(item.get("submission")));
            }
            slots.add(item);
            return "slots";
        }
        String sort = item.containsKey("code")
                ? "speakers"
                : item.containsKey("default_duration")
                        ? "types"
                        : item.containsKey("color") ? "tracks" : item.containsKey("name") ? "rooms" : "other items";
        Map.of("speakers", speakers, "types", types, "tracks", tracks, "rooms", rooms)
                .getOrDefault(sort, new HashMap<>())
                .put(text(item.getOrDefault("code", text(item.get("id")))), item);
        return sort;
    }

    private void noteMissingPages() {
        stated.forEach((sort, count) -> {
            int held = found.getOrDefault(sort, Set.of()).size();
            if (held < count) {
                notes.accept(file + ": the pages hold " + held + " of " + count + " " + sort
                        + ". Save the next pages too, into the same file or folder.");
            }
        });
    }

    /** Every release of a schedule copies its slots, and the one being worked on has the highest id. */
    private void keepLatestSchedule() {
        Function<Map<String, Object>, String> version =
                slot -> text(object(slot.get("schedule")).getOrDefault("id", text(slot.get("schedule"))));
        List<String> versions = slots.stream()
                .map(version)
                .filter(id -> id.matches("\\d{1,18}"))
                .distinct()
                .sorted(Comparator.comparingLong(Long::parseLong))
                .toList();
        if (versions.size() > 1) {
            String latest = versions.get(versions.size() - 1);
            slots.removeIf(slot -> !version.apply(slot).equals(latest));
            notes.accept(file + ": the slots are of " + versions.size()
                    + " versions of the schedule. Only the latest is read, which has the id " + latest + ".");
        }
    }

    private TalkSource source() {
        Map<String, List<Map<String, Object>>> slotsByTalk = slots.stream()
                .filter(slot -> slot.containsKey("start"))
                .collect(Collectors.groupingBy(slot ->
                        text(object(slot.get("submission")).getOrDefault("code", text(slot.get("submission"))))));
        Map<String, Map<String, Cell>> people = new LinkedHashMap<>();
        List<Map<String, Cell>> talks = new ArrayList<>();
        for (Map<String, Object> talk : submissions.values()) {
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
        List<TalkSource.RoomBreak> breaks = new ArrayList<>();
        Map<String, List<String>> blocked = new HashMap<>();
        for (Map<String, Object> slot : slotsByTalk.getOrDefault("", List.of())) {
            String room = name(slot.get("room"), rooms, "room");
            if (text(slot.get("slot_type")).equals("blocker")) {
                blocked.computeIfAbsent(room, unused -> new ArrayList<>()).add(span(slot));
            } else {
                breaks.add(new TalkSource.RoomBreak(text(slot.get("description")), room, span(slot)));
            }
        }
        if (slotsByTalk.containsKey("")) {
            notes.accept(file + ": no talk lies on the " + Words.count(breaks.size(), "break") + " and "
                    + Words.count(slotsByTalk.get("").size() - breaks.size(), "blocker")
                    + " of the schedule. Breaks are published, and blockers are not.");
        }
        Map<Boolean, List<Map<String, Object>>> byHidden = rooms.values().stream()
                .collect(Collectors.partitioningBy(room -> Boolean.TRUE.equals(room.get("hidden"))));
        List<Map<String, Object>> shown = byHidden.getOrDefault(false, List.of());
        shown.forEach(room -> unread.addAll(TalkSource.unreadIn(room, READ)));
        if (!unexplained.isEmpty()) {
            notes.accept(
                    file + ": the pages give only ids for " + Words.and(List.copyOf(unexplained))
                            + ". For their names, save those pages too, or ask the API for ?expand=speakers,track,submission_type,slots.room.");
        }
        return new TalkSource(
                        Grid.ofRecords(file, "talk", talks),
                        List.copyOf(people.values()),
                        shown.stream()
                                .map(room -> Map.of(
                                        "name",
                                        cell(text(room.get("name"))),
                                        "capacity",
                                        cell(text(room.get("capacity"))),
                                        "available",
                                        availability(room),
                                        "unavailable",
                                        Cell.typed(String.join(
                                                "; ", blocked.getOrDefault(text(room.get("name")), List.of())))))
                                .toList(),
                        shown.stream().flatMap(PretalxTalks::spans).toList(),
                        breaks,
                        Map.of(),
                        "")
                .withUnread("field", unread)
                .withUnread(
                        "hidden room",
                        byHidden.getOrDefault(true, List.of()).stream()
                                .map(room -> InputProblems.quote(text(room.get("name"))))
                                .toList());
    }

    private Map<String, Cell> cells(Map<String, Object> talk, Map<String, Map<String, Cell>> people) {
        Map<String, Cell> cells = new LinkedHashMap<>();
        COLUMNS.forEach(key -> cells.put(key, cell(text(talk.get(key)))));
        unread.addAll(TalkSource.unreadIn(talk, READ));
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
            unread.addAll(TalkSource.unreadIn(known, READ));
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
        return items(owner.get("availabilities")).stream().map(JsonTree::object).map(PretalxTalks::span);
    }

    private static String span(Map<String, Object> times) {
        return text(times.get("start")) + "/" + text(times.get("end"));
    }
}
