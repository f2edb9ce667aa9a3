package org.lectern.io.frab;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.lectern.io.Session;
import org.lectern.io.json.JsonTree;
import org.lectern.io.publication.Publication;
import org.lectern.io.publication.Publication.Event;
import org.lectern.io.publication.Publication.PublishedPerson;
import org.lectern.io.publication.PublishedDays;
import org.lectern.io.publication.PublishedDays.PublishedDay;
import org.lectern.io.publication.SourceDetails;
import org.lectern.io.session.Papers;
import org.lectern.io.view.Speakers;
import org.lectern.io.view.Wording;

/**
 * What the two programme writers share: which details go out. Written in the format that it came from, a programme says
 * of its talks and people just what it said. Otherwise it says what the schema has a place for, in the schema's form.
 */
final class PublishedDetails {
    static final String WEB_ADDRESS = "https?://\\S+";
    static final String GUID = "\\p{XDigit}{8}(-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    final Publication publication;
    final PublishedDays days;
    final boolean verbatim;
    final SourceShape shape;

    /** What the source said outside its conference. */
    final Map<String, Object> outside;

    /** The conference's details that have not been taken yet. */
    final Map<String, Object> rest;

    PublishedDetails(Publication publication, String format) {
        this.publication = publication;
        days = new PublishedDays(publication);
        rest = new LinkedHashMap<>(publication.details());
        verbatim = format.equals(rest.get(SourceDetails.FORMAT));
        shape = new SourceShape(verbatim ? rest.get(SourceDetails.SHAPE) : null);
        outside = JsonTree.object(rest.remove(SourceDetails.SCHEDULE));
        if (shape.keys.isEmpty()) {
            outside.keySet().removeAll(List.of("generator", "$schema"));
        }
        rest.keySet()
                .removeAll(List.of(
                        SourceDetails.SHAPE,
                        SourceDetails.FORMAT,
                        SourceDetails.DAYS,
                        SourceDetails.FINGERPRINT,
                        SourceDetails.LEFT_OUT,
                        "version",
                        "title"));
    }

    /** Returns the keys that both schemas demand of a conference. */
    Map<String, Object> conference(String acronymPattern) {
        List<PublishedDay> all = days.all();
        if (!days.areAsInSource()) {
            rest.keySet().removeAll(List.of("start", "end", "daysCount"));
        }
        String moment = "[0-9]{4}-[0-9]{2}-[0-9]{2}(T[0-9:]{8}(Z|[+-][0-9:]{5}))?";
        Map<String, Object> conference = new LinkedHashMap<>();
        conference.put("acronym", fitting(rest.remove("acronym"), acronymPattern, publication.acronym()));
        conference.put("title", publication.title());
        conference.put(
                "start", fitting(rest.remove("start"), moment, all.get(0).date.toString()));
        conference.put(
                "end",
                fitting(rest.remove("end"), moment, all.get(all.size() - 1).date.toString()));
        conference.put("daysCount", fitting(rest.remove("daysCount"), "[0-9]{1,6}", Integer.toString(all.size())));
        conference.put(
                "timeslot_duration",
                fitting(
                        rest.remove("timeslot_duration"),
                        "[0-9]{1,2}(:[0-9]{2}){1,2}",
                        Publication.hoursAndMinutes(publication.slotDuration())));
        return conference;
    }

    /** Returns a talk's details that fit these patterns by key, with what the seminar and the schedule say on top. */
    Map<String, Object> event(Event event, Map<String, String> patterns, String slugPattern) {
        Map<String, Object> fields = new LinkedHashMap<>();
        Map<String, Object> details = event.details();
        // An id of 0 names nothing, and the schemas refuse it.
        Object id = JsonTree.text(details.get("id")).equals("0") ? null : details.get("id");
        fields.put("id", fitting(id, "[1-9][0-9]{0,8}", Integer.toString(event.number())));
        fields.put("guid", fitting(event.guid(), GUID, event.ownGuid()));
        fields.put("date", Publication.moment(event.start()));
        fields.put("start", event.clock());
        boolean instant = JsonTree.text(details.get("duration")).matches("[0:]+") && event.slots() == 1;
        fields.put("duration", instant ? "00:00" : Publication.hoursAndMinutes(event.duration()));
        fields.put("room", event.place().name());
        fields.put("slug", fitting(details.get("slug"), slugPattern, event.slug()));
        fields.put("title", spelled(details.get("title"), event.title()));
        Optional<Session> session = publication.timetable.session(event.entry());
        String track = event.track().isEmpty() ? session.map(Session::title).orElse("") : event.track();
        fields.put("track", spelled(details.get("track"), track));
        Map<String, Object> more = fitting(details, patterns);
        more.remove(SourceDetails.PERSONS);
        more.entrySet().removeIf(entry -> entry.getValue().equals("") && !patterns.containsKey(entry.getKey()));
        more.computeIfPresent("end", (key, end) -> end.equals("") ? null : Publication.moment(event.end()));
        more.forEach(fields::putIfAbsent);
        Wording wording = Wording.of(publication.timetable.seminar());
        List<String> credits = new ArrayList<>(
                session.map(own -> Papers.heading(own, wording)).stream().toList());
        if (!Speakers.authors(event.entry()).isEmpty()) {
            credits.add(wording.text("authors") + ": " + String.join(", ", Speakers.authors(event.entry())));
        }
        if (!verbatim || !credits.isEmpty()) {
            fields.putIfAbsent("subtitle", String.join(" · ", credits));
        }
        fields.putIfAbsent("type", "lecture");
        fields.putIfAbsent("abstract", "");
        return fields;
    }

    Map<String, Object> person(PublishedPerson person, Map<String, String> patterns) {
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("id", fitting(person.details().get("id"), "-?[0-9]{1,9}", Integer.toString(person.number())));
        fields.put("guid", fitting(person.details().get("guid"), GUID, person.guid()));
        fitting(person.details(), patterns).forEach(fields::putIfAbsent);
        return fields;
    }

    /** Returns the entries whose text fits the pattern for their key. With the pattern "" any value fits as it is. */
    Map<String, Object> fitting(Map<String, Object> details, Map<String, String> patterns) {
        return verbatim ? new LinkedHashMap<>(details) : strictly(details, patterns);
    }

    static Map<String, Object> strictly(Map<String, Object> details, Map<String, String> patterns) {
        Map<String, Object> fitting = new LinkedHashMap<>();
        details.forEach((key, value) -> {
            String pattern = patterns.get(key);
            Object plain = value instanceof String || value instanceof Boolean ? value : SourceDetails.text(value);
            if (key.endsWith("url")) {
                plain = SourceDetails.webAddress(plain.toString())
                        .<Object>map(Object::toString)
                        .orElse(plain);
            }
            if (pattern != null && (pattern.isEmpty() || plain.toString().matches(pattern))) {
                fitting.put(key, pattern.isEmpty() ? value : plain);
            }
        });
        return fitting;
    }

    /** Keeps of each object in a list the keys that fit, and of the objects those that pass a test. */
    void narrow(
            Map<String, Object> owner, String key, Map<String, String> patterns, Predicate<Map<String, Object>> test) {
        if (!verbatim && owner.containsKey(key)) {
            List<Object> items = new ArrayList<>();
            for (Object item : JsonTree.items(owner.get(key))) {
                Map<String, Object> kept =
                        strictly(item instanceof Map ? JsonTree.object(item) : Map.of("url", item), patterns);
                if (test.test(kept)) {
                    items.add(kept);
                }
            }
            owner.put(key, items);
        }
    }

    String fitting(@Nullable Object value, String pattern, String otherwise) {
        String text = SourceDetails.text(value);
        return !text.isEmpty() && (verbatim || text.matches(pattern)) ? text : otherwise;
    }

    /** A title with translations, or a track with attributes, is written so while the seminar still has its text. */
    private Object spelled(@Nullable Object source, String text) {
        return verbatim && source != null && SourceDetails.text(source).equals(text) ? source : text;
    }
}
