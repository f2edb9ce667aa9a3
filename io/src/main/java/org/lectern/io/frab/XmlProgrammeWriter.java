package org.lectern.io.frab;

import static org.lectern.io.frab.PublishedDetails.GUID;
import static org.lectern.io.frab.PublishedDetails.WEB_ADDRESS;

import java.io.IOException;
import java.io.Writer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.lectern.io.json.JsonTree;
import org.lectern.io.publication.Publication;
import org.lectern.io.publication.Publication.Event;
import org.lectern.io.publication.Publication.PublishedPerson;
import org.lectern.io.publication.PublishedDays.PublishedDay;
import org.lectern.io.publication.SourceDetails;
import org.lectern.io.source.InputProblems;

/** Writes the schedule XML that conference apps read, by the schema of c3voc.de. */
final class XmlProgrammeWriter {
    private static final Duration LONGEST = Duration.ofHours(100).minusMinutes(1);
    private static final String TEXT = "(?s).*";
    private static final String COLOUR = "#\\p{XDigit}{6}";
    private static final Map<String, String> EVENT = Map.ofEntries(
            Map.entry("code", "[0-9A-Z]{6}"),
            Map.entry("subtitle", TEXT),
            Map.entry("type", TEXT),
            Map.entry("language", TEXT),
            Map.entry("abstract", TEXT),
            Map.entry("description", TEXT),
            Map.entry("logo", WEB_ADDRESS + "|"),
            Map.entry("recording_license", TEXT),
            Map.entry("recording_url", WEB_ADDRESS),
            Map.entry("recording_link", WEB_ADDRESS),
            Map.entry("do_not_record", "true|false"),
            Map.entry("links", ""),
            Map.entry("attachments", ""),
            Map.entry("url", WEB_ADDRESS),
            Map.entry("feedback_url", WEB_ADDRESS),
            Map.entry("origin_url", WEB_ADDRESS),
            Map.entry("video_download_url", WEB_ADDRESS));
    private static final Map<String, String> LINK = Map.of("url", TEXT, "title", TEXT, "type", TEXT);

    private final PublishedDetails published;
    private final Publication publication;
    private final Set<String> unique = new HashSet<>();
    private final Map<String, Object> roomDetails = new LinkedHashMap<>();

    private XmlProgrammeWriter(Publication publication) {
        this.publication = publication;
        published = new PublishedDetails(publication, "xml");
    }

    static void write(Publication publication, Writer out) throws IOException {
        XmlProgrammeWriter writer = new XmlProgrammeWriter(publication);
        Map<String, Object> schedule = writer.schedule();
        XmlOutput.write(
                "schedule",
                JsonTree.object(writer.published.shape.arrange("schedule", schedule)),
                writer.published.rest,
                out);
    }

    private Map<String, Object> schedule() throws IOException {
        Map<String, Object> schedule = new LinkedHashMap<>();
        schedule.put("generator", Map.of("@name", "Lectern"));
        Map<String, Object> outside = published.outside;
        takeOwn(outside, "schedule", schedule);
        schedule.putAll(take(outside, Map.of("url", WEB_ADDRESS)));
        if (!outside.isEmpty()) {
            published.rest.put(SourceDetails.SCHEDULE, outside);
        }
        schedule.put("version", publication.version());
        schedule.put("conference", conference());
        List<Object> days = new ArrayList<>();
        for (PublishedDay day : published.days.all()) {
            days.add(day(day));
        }
        schedule.put("day", days);
        if (!publication.revisions().isEmpty()) {
            published.rest.put(Programme.REVISIONS, publication.revisions());
        }
        if (!roomDetails.isEmpty()) {
            published.rest.put("rooms", roomDetails);
        }
        return schedule;
    }

    private Map<String, Object> conference() {
        Map<String, Object> conference = new LinkedHashMap<>();
        published
                .conference("[a-z0-9_-]{4,}")
                .forEach((key, value) -> conference.put(key.equals("daysCount") ? "days" : key, value));
        publication.zoneName().ifPresent(name -> conference.put("time_zone_name", name));
        Map<String, Object> rest = published.rest;
        conference.putAll(take(rest, Map.of("base_url", WEB_ADDRESS, "logo", WEB_ADDRESS, "url", WEB_ADDRESS)));
        if (JsonTree.text(JsonTree.object(rest.get("colors")).get("primary")).matches(COLOUR)) {
            conference.put("color", XmlNames.renamed(JsonTree.object(rest.remove("colors")), false));
        }
        published.narrow(
                rest,
                "tracks",
                Map.of("name", TEXT, "color", COLOUR, "slug", "[a-z][a-z0-9-]+"),
                track -> track.containsKey("name"));
        conference.put(
                "track",
                JsonTree.items(rest.remove("tracks")).stream()
                        .map(track -> XmlNames.renamed(track, false))
                        .toList());
        takeOwn(rest, "conference", conference);
        return conference;
    }

    /** Moves the details that were children of such an element in the source back into it. */
    private void takeOwn(Map<String, Object> details, String kind, Map<String, Object> element) {
        for (String key : published.shape.keys.getOrDefault(kind, List.of())) {
            String name = details.containsKey(key) ? key : key.replace("@", "");
            Optional.ofNullable(details.remove(name)).ifPresent(value -> element.put(key, value));
        }
    }

    private static Map<String, Object> take(Map<String, Object> details, Map<String, String> patterns) {
        Map<String, Object> taken = PublishedDetails.strictly(details, patterns);
        details.keySet().removeAll(taken.keySet());
        return taken;
    }

    private Map<String, Object> day(PublishedDay day) throws IOException {
        Map<String, Object> element = new LinkedHashMap<>();
        element.put(
                "@index",
                day.index + (published.verbatim || published.days.all().get(0).index > 0 ? 0 : 1));
        element.put("@date", day.date.toString());
        element.put("@start", Publication.moment(day.start));
        element.put("@end", Publication.moment(day.end));
        List<Object> rooms = new ArrayList<>();
        for (var listed : day.rooms.entrySet()) {
            Map<String, Object> room = new LinkedHashMap<>();
            room.put("@name", listed.getKey().name());
            room.put(
                    "@guid",
                    published.fitting(
                            listed.getKey().details().get("guid"),
                            GUID,
                            listed.getKey().guid()));
            Map<String, Object> more = new LinkedHashMap<>(listed.getKey().details());
            more.remove("guid");
            takeOwn(more, "room", room);
            if (!more.isEmpty()) {
                roomDetails.put(listed.getKey().name(), more);
            }
            List<Object> events = new ArrayList<>();
            for (Event event : listed.getValue()) {
                events.add(event(event));
            }
            room.put("event", events);
            rooms.add(room);
        }
        element.put("room", rooms);
        return element;
    }

    private Map<String, Object> event(Event event) throws IOException {
        if (event.duration().compareTo(LONGEST) > 0) {
            throw new IOException(InputProblems.quote(event.title())
                    + " lasts 100 hours or more, which schedule XML cannot hold. Use .frab.json or .ics");
        }
        Map<String, Object> fields = published.event(event, EVENT, "[a-z0-9_]{4,}-[a-z0-9_-]{4,}");
        published.narrow(fields, "links", LINK, link -> true);
        published.narrow(fields, "attachments", LINK, link -> true);
        if (!published.verbatim) {
            // The showings of one talk share these, and the schema wants each once.
            fields.computeIfPresent("id", (key, id) -> unique.add(key + id) ? id : event.number());
            fields.computeIfPresent("slug", (key, slug) -> unique.add(key + slug) ? slug : event.slug());
            fields.computeIfPresent("code", (key, code) -> unique.add(key + code) ? code : null);
        }
        Map<String, Object> element = XmlNames.ofEvent(withAttributes(fields));
        element.put(
                "persons",
                Map.of("person", event.people().stream().map(this::person).toList()));
        return element;
    }

    private Map<String, Object> person(PublishedPerson person) {
        Map<String, Object> element = withAttributes(published.person(person, Map.of()));
        element.remove("name");
        boolean hasChildren = element.keySet().stream().anyMatch(key -> !key.startsWith("@"));
        element.put(hasChildren ? "name" : SourceDetails.TEXT, person.name());
        return element;
    }

    private static Map<String, Object> withAttributes(Map<String, Object> fields) {
        Map<String, Object> element = new LinkedHashMap<>();
        fields.forEach(
                (key, value) -> element.put(List.of("id", "guid", "code").contains(key) ? "@" + key : key, value));
        return element;
    }
}
