package org.lectern.io.frab;

import static org.lectern.io.frab.PublishedDetails.GUID;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lectern.io.publication.Publication;
import org.lectern.io.publication.Publication.Event;
import org.lectern.io.publication.Publication.Place;
import org.lectern.io.publication.Publication.PublishedPerson;
import org.lectern.io.publication.PublishedDays.PublishedDay;
import org.lectern.json.JsonObject;

/** Writes the schedule JSON that conference apps read, by the schema of c3voc.de. */
final class JsonProgrammeWriter {
    /** The schema rejects other names, such as US/Eastern. The offsets still give the right moments. */
    private static final String ZONE_NAME = "[A-Z][a-z]+/[A-Z][a-z].*|.*UTC";

    private static final String TEXT = "(?s).*";
    private static final String ADDRESS = "[a-z]+:\\S+";
    private static final String SLUG = "[a-z0-9_-]+[a-z0-9]";
    private static final Map<String, String> EVENT = Map.ofEntries(
            Map.entry("code", "[A-Z0-9]+"),
            Map.entry("subtitle", TEXT),
            Map.entry("type", TEXT),
            Map.entry("language", TEXT),
            Map.entry("abstract", TEXT),
            Map.entry("description", TEXT),
            Map.entry("logo", TEXT),
            Map.entry("end", TEXT),
            Map.entry("recording_license", TEXT),
            Map.entry("do_not_record", "true|false"),
            Map.entry("do_not_stream", TEXT),
            Map.entry("links", ""),
            Map.entry("attachments", ""),
            Map.entry("url", ADDRESS),
            Map.entry("feedback_url", ADDRESS),
            Map.entry("origin_url", ADDRESS));
    private static final Map<String, String> LINK =
            Map.of("url", TEXT, "title", TEXT, "type", "slides|paper|web|blog|article|media|related|activitypub");
    private static final Map<String, String> PERSON =
            Map.of("code", "[A-Z0-9]+", "biography", TEXT, "avatar", ADDRESS, "url", ADDRESS);
    private static final Map<String, String> CONFERENCE =
            Map.of("description", TEXT, "logo", TEXT, "url", ADDRESS, "colors", "", "keywords", "", "tracks", "");

    private final PublishedDetails published;
    private final Publication publication;

    private JsonProgrammeWriter(Publication publication) {
        this.publication = publication;
        published = new PublishedDetails(publication, "json");
    }

    static void write(Publication publication, Writer out) throws IOException {
        Map<String, Object> document = new LinkedHashMap<>();
        document.put("generator", Map.of("name", "Lectern"));
        JsonProgrammeWriter writer = new JsonProgrammeWriter(publication);
        for (String key : writer.published.shape.keys.getOrDefault("", List.of())) {
            Optional.ofNullable(writer.published.outside.remove(key)).ifPresent(value -> document.put(key, value));
        }
        document.put("schedule", writer.schedule());
        write(writer.published.shape.arrange("", document), "\n", out);
        out.write('\n');
    }

    private Map<String, Object> schedule() {
        Map<String, Object> schedule = published.outside;
        schedule.put("version", publication.version());
        schedule.putAll(PublishedDetails.strictly(published.rest, Map.of("base_url", ADDRESS)));
        published.rest.remove("base_url");
        if (!publication.revisions().isEmpty()) {
            schedule.put(Programme.REVISIONS, publication.revisions());
        }
        schedule.put("conference", conference());
        return schedule;
    }

    private Map<String, Object> conference() {
        Map<String, Object> conference = published.conference("[a-z0-9_-][a-z0-9_]{3,}(-2[0-9]{3}-[a-z]+)?");
        toNumber(conference, "daysCount");
        publication
                .zoneName()
                .filter(name -> published.verbatim || name.matches(ZONE_NAME))
                .ifPresent(name -> conference.put("time_zone_name", name));
        Map<String, Object> rest = published.rest;
        published.narrow(rest, "tracks", Map.of("name", TEXT, "color", TEXT, "slug", SLUG), track -> true);
        conference.putAll(published.fitting(rest, CONFERENCE));
        rest.keySet().removeAll(conference.keySet());
        if (!rest.isEmpty()) {
            conference.put("meta", rest);
        }
        conference.put("rooms", publication.places().stream().map(this::room).toList());
        conference.put("days", published.days.all().stream().map(this::day).toList());
        return conference;
    }

    private Map<String, Object> room(Place place) {
        Map<String, Object> room = new LinkedHashMap<>();
        room.put("name", place.name());
        room.put("guid", published.fitting(place.details().get("guid"), GUID, place.guid()));
        published
                .fitting(place.details(), Map.of("slug", SLUG, "description", TEXT))
                .forEach(room::putIfAbsent);
        return room;
    }

    private Map<String, Object> day(PublishedDay day) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("index", day.index);
        fields.put("date", day.date.toString());
        fields.put("day_start", Publication.moment(day.start));
        fields.put("day_end", Publication.moment(day.end));
        published.fitting(day.details, Map.of()).forEach(fields::putIfAbsent);
        Map<String, Object> rooms = new LinkedHashMap<>();
        day.rooms.forEach((place, events) ->
                rooms.put(place.name(), events.stream().map(this::event).toList()));
        fields.put("rooms", rooms);
        return fields;
    }

    private Map<String, @Nullable Object> event(Event event) {
        Map<String, Object> fields = published.event(event, EVENT, SLUG);
        toNumber(fields, "id");
        published.narrow(fields, "links", LINK, link -> link.containsKey("url"));
        published.narrow(fields, "attachments", LINK, link -> link.containsKey("url"));
        // The schema asks for an address, also of a lecture that has no page.
        fields.putIfAbsent("url", "urn:uuid:" + fields.get("guid"));
        fields.putIfAbsent("subtitle", "");
        fields.putIfAbsent("links", List.of());
        fields.put("persons", event.people().stream().map(this::person).toList());
        Map<String, @Nullable Object> all = new LinkedHashMap<>(fields);
        all.putIfAbsent("language", null);
        return all;
    }

    private Map<String, Object> person(PublishedPerson person) {
        Map<String, Object> fields = published.person(person, PERSON);
        toNumber(fields, "id");
        fields.put(fields.containsKey("public_name") ? "public_name" : "name", person.name());
        return fields;
    }

    private static void toNumber(Map<String, Object> fields, String key) {
        fields.computeIfPresent(
                key,
                (unused, text) ->
                        text.toString().matches("0|-?[1-9][0-9]{0,17}") ? new BigDecimal(text.toString()) : text);
    }

    /** A line for each key and each item. */
    private static void write(@Nullable Object value, String indent, Writer out) throws IOException {
        String separator = indent + "  ";
        if (value instanceof Map<?, ?> map && !map.isEmpty()) {
            out.write('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                out.write(separator + JsonObject.quote(String.valueOf(entry.getKey())) + ": ");
                write(entry.getValue(), indent + "  ", out);
                separator = "," + indent + "  ";
            }
            out.write(indent + "}");
        } else if (value instanceof List<?> list && !list.isEmpty()) {
            out.write('[');
            for (Object item : list) {
                out.write(separator);
                write(item, indent + "  ", out);
                separator = "," + indent + "  ";
            }
            out.write(indent + "]");
        } else {
            out.write(JsonObject.value(value).replaceAll("(?<!\\\\)\\\\u000d", "\\\\r"));
        }
    }
}
