package org.lectern.io.frab;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.lectern.io.BadInputException;
import org.lectern.io.Limits;
import org.lectern.io.ReadOptions;
import org.lectern.io.json.JsonTree;
import org.lectern.io.publication.SourceDetails;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Account;
import org.lectern.text.Words;

/** A conference programme as its file spells it. XML and JSON share nearly all their names, so both fill this. */
final class Programme {
    /** Where a programme that Lectern wrote says how often each lecture has moved. */
    static final String REVISIONS = "lectern_revisions";

    final Path file;
    final String format;
    final InputProblems problems = new InputProblems();
    final Fields conference = new Fields(0);

    /** What the file says outside its conference, days and talks. */
    final Fields schedule = new Fields(0);

    final List<Fields> days = new ArrayList<>();
    final List<Talk> talks = new ArrayList<>();
    final Map<String, Fields> rooms = new LinkedHashMap<>();

    final SourceShape shape = new SourceShape(null);
    private final Consumer<String> notes;
    private int mentions;

    /** A talk, with the day and the room that list it. Either may be empty. */
    record Talk(Fields fields, Fields day, String listingRoom, List<Fields> people) {}

    Programme(Path file, String format, Consumer<String> notes) {
        this.file = file;
        this.format = format;
        this.notes = notes;
    }

    void add(Talk talk) throws BadInputException {
        talks.add(talk);
        mentions += talk.people().size();
        checkCount(talks.size(), "talks", talk.fields().line());
        checkCount(mentions, "people, counted once for each talk", talk.fields().line());
    }

    /** Adds a room, or more about it, and returns its id. */
    String addRoom(Fields room) throws BadInputException {
        String id = roomId(room.get("name"));
        if (!id.isEmpty()) {
            room.values.forEach(rooms.computeIfAbsent(id, unused -> new Fields(room.line()))::put);
            checkCount(rooms.size(), "rooms", room.line());
        }
        return id;
    }

    /** Adds a room that a day lists, and returns its id. */
    String addRoom(Fields room, Fields day) throws BadInputException {
        String id = addRoom(room);
        day.values.merge(SourceDetails.ROOMS, id, (earlier, now) -> earlier + "\n" + now);
        return id;
    }

    /** Two encodings of one accent must not make two rooms, which would hide a clash. */
    static String roomId(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC);
    }

    /** Names the fields of talks, people and rooms. All are kept, so only those that sound like a rule get a note. */
    void giveAccount(ReadOptions options) {
        Map<String, List<Fields>> all = new LinkedHashMap<>();
        all.put("talks", talks.stream().map(Talk::fields).toList());
        all.put("people", talks.stream().flatMap(talk -> talk.people().stream()).toList());
        all.put("rooms", List.copyOf(rooms.values()));
        Account account = new Account();
        all.forEach((things, each) -> {
            List<String> keys = each.stream()
                    .flatMap(fields -> fields.values.entrySet().stream())
                    .filter(field -> !JsonTree.text(field.getValue()).isEmpty())
                    .map(field -> InputProblems.quote(field.getKey()))
                    .distinct()
                    .toList();
            if (!keys.isEmpty()) {
                options.account().accept(file + ": of " + things + ", kept " + String.join(", ", keys) + ".");
            }
            account.unread(
                    "of " + things + ", ",
                    "field",
                    keys.stream()
                            .filter(key -> key.matches("(?i).*(availab|constraint|conflict).*"))
                            .map(key -> key + " (it is kept, but no rule follows from it)")
                            .toList());
        });
        account.tell(file, options);
    }

    /** Keeps a part of the file that has no known meaning, and says so where it seems to hold talks. */
    void keep(Fields owner, String key, Object value, int line) {
        owner.put(key, value);
        if (holdsTalks(value)) {
            note(
                    line,
                    InputProblems.quote(key)
                            + " seems to hold talks, but Lectern does not know it. They are not read.");
        }
    }

    private static boolean holdsTalks(Object value) {
        Map<String, Object> entries = JsonTree.object(value);
        if (entries.containsKey("title")
                && List.of("start", "date", "duration").stream().anyMatch(entries::containsKey)) {
            return true;
        }
        return (value instanceof List ? JsonTree.items(value) : entries.values())
                .stream().anyMatch(Programme::holdsTalks);
    }

    boolean isFromPretalx() {
        Map<String, Object> generator = JsonTree.object(schedule.values.get("generator"));
        return SourceDetails.text(generator.getOrDefault("name", generator.getOrDefault("@name", "")))
                .equals("pretalx");
    }

    void checkCount(long count, String things, int line) throws BadInputException {
        if (count > Limits.ENTITIES) {
            throw refusal(line, InputProblems.pastLimit(Limits.ENTITIES, things));
        }
    }

    /** Lines count from 1, and less stands for the whole file. */
    void problem(int line, String cause) {
        problems.add(line, file, place(line), cause);
    }

    void note(int line, String text) {
        notes.accept(file + ": " + (line < 1 ? "" : place(line) + ": ") + text);
    }

    /** Tells of some talks in one line, which names the first. */
    void note(List<Talk> some, String text) {
        if (!some.isEmpty()) {
            String others = some.size() > 1 ? " and " + Words.count(some.size() - 1, "other") : "";
            note(some.get(0).fields().line(), name(some.get(0)) + others + ": " + text);
        }
    }

    static String name(Talk talk) {
        String name = talk.fields().get("id", "code", "guid", "slug", "title");
        return name.isEmpty() ? "a talk" : "talk " + InputProblems.quote(name);
    }

    BadInputException refusal(int line, String cause) {
        return BadInputException.of(file, place(line), cause);
    }

    private static String place(int line) {
        return line < 1 ? "" : "line " + line;
    }
}
