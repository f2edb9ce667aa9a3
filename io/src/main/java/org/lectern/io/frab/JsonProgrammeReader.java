package org.lectern.io.frab;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.io.BadInputException;
import org.lectern.io.frab.Programme.Talk;
import org.lectern.io.json.JsonSyntax;
import org.lectern.io.json.JsonTree;
import org.lectern.io.source.InputProblems;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;

/** Reads the schedule JSON of frab and pretalx. */
final class JsonProgrammeReader {
    private final JsonParser json;
    private final Programme programme;
    private boolean hasDays;

    /** Reads the current value. Whatever part of it is left is skipped. */
    private interface Member {
        void read(String key) throws BadInputException;
    }

    private interface ItemReader {
        void read() throws BadInputException;
    }

    private JsonProgrammeReader(JsonParser json, Programme programme) {
        this.json = json;
        this.programme = programme;
    }

    static Programme read(JsonParser json, Programme programme) throws BadInputException {
        JsonProgrammeReader reader = new JsonProgrammeReader(json, programme);
        json.nextToken();
        reader.members(key -> {
            if (key.equals("schedule")) {
                reader.members(reader::inSchedule);
            } else {
                reader.keep(programme.schedule, key);
            }
        });
        if (json.nextToken() != null) {
            reader.problem("there is more text after the closing }. Remove it.");
        }
        if (!reader.hasDays && programme.talks.isEmpty()) {
            programme.problem(0, "this is not a frab or pretalx programme: it has no schedule.conference.days.");
        }
        return programme;
    }

    private void inSchedule(String key) throws BadInputException {
        if (key.equals("conference")) {
            members(inner -> listOrOther(inner, programme.conference));
        } else {
            listOrOther(key, programme.schedule);
        }
    }

    /** Days, rooms and talks stand in the conference, or in some tools' files beside it. */
    private void listOrOther(String key, Fields owner) throws BadInputException {
        switch (key) {
            case "days" -> {
                hasDays = true;
                items(this::day);
            }
            case "rooms" -> items(() -> programme.addRoom(named(line(), JsonSyntax.value(json))));
            case "events" -> items(() -> event(new Fields(line()), ""));
            default -> keep(owner, key);
        }
    }

    private void day() throws BadInputException {
        Fields day = new Fields(line());
        programme.days.add(day);
        programme.checkCount(programme.days.size(), "days", line());
        members(key -> {
            switch (key) {
                case "rooms" ->
                    members(name -> {
                        String room = programme.addRoom(named(line(), name), day);
                        items(() -> event(day, room));
                    });
                case "events" -> items(() -> event(day, ""));
                default -> keep(day, key);
            }
        });
    }

    private void event(Fields day, String room) throws BadInputException {
        Fields fields = new Fields(line());
        boolean isTalk = json.isExpectedStartObjectToken();
        members(key -> fields.put(key, JsonSyntax.value(json)));
        Object people = fields.values.remove(fields.values.containsKey("persons") ? "persons" : "speakers");
        if (isTalk) {
            programme.add(new Talk(
                    fields,
                    day,
                    room,
                    JsonTree.items(people).stream()
                            .map(person -> named(fields.line(), person))
                            .toList()));
        }
    }

    /** A bare name may stand for a person or a room. */
    private static Fields named(int line, @Nullable Object value) {
        return new Fields(line, value instanceof Map || value == null ? JsonTree.object(value) : Map.of("name", value));
    }

    private void keep(Fields owner, String key) {
        int line = line();
        Object value = JsonSyntax.value(json);
        if (value != null) {
            programme.keep(owner, key, value, line);
        }
    }

    private void members(Member member) throws BadInputException {
        if (!enter(JsonToken.START_OBJECT, "an object in { }")) {
            return;
        }
        Set<String> keys = new HashSet<>();
        for (String key = json.nextName(); key != null; key = json.nextName()) {
            json.nextToken();
            if (keys.add(key)) {
                programme.checkCount(keys.size(), "keys in one object", line());
                member.read(key);
            } else {
                problem("the key " + InputProblems.quote(key) + " is given twice. Keep one.");
            }
            json.skipChildren();
        }
    }

    private void items(ItemReader item) throws BadInputException {
        if (enter(JsonToken.START_ARRAY, "a list in [ ]")) {
            while (json.nextToken() != JsonToken.END_ARRAY) {
                item.read();
            }
        }
    }

    /** Some exporters write null, or the other kind of bracket, for nothing. */
    private boolean enter(JsonToken start, String expected) throws BadInputException {
        if (json.hasToken(start)) {
            return true;
        }
        JsonToken found = json.currentToken();
        if (found == JsonToken.VALUE_NULL
                || (found.isStructStart() && json.nextToken().isStructEnd())) {
            return false;
        }
        throw BadInputException.of(programme.file, JsonSyntax.place(json), "expected " + expected + ".");
    }

    private void problem(String cause) {
        programme.problems.add(
                line(), programme.file, programme.problems.isFull() ? "" : JsonSyntax.place(json), cause);
    }

    private int line() {
        return json.currentTokenLocation().getLineNr();
    }
}
