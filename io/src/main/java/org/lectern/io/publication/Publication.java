package org.lectern.io.publication;

import static org.lectern.io.publication.Identities.line;

import java.time.Duration;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.event.EventData;
import org.lectern.io.json.JsonTree;
import org.lectern.io.view.Speakers;
import org.lectern.model.Axis;
import org.lectern.model.Lecture;
import org.lectern.model.Lecturer;
import org.lectern.model.Room;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** A timetable in the terms that programmes and calendars share, with text that is safe in each. Slots need times. */
public final class Publication {
    /** Marks a time as a reading of the clock in no known zone, where a format insists on an offset. */
    public static final String NO_OFFSET = "-00:00";

    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ss", Locale.ROOT);

    public final Timetable timetable;
    private final List<Lecture> lectures;
    private final Seminar seminar;
    private final String title;
    private final Map<String, Integer> lectureNumbers;
    private final Map<String, Integer> personNumbers;
    private final Map<String, Place> places = new LinkedHashMap<>();

    /** A room, under a name that no other has. */
    public record Place(String name, String guid, Map<String, Object> details) {}

    public record PublishedPerson(int number, String guid, String name, Map<String, Object> details) {}

    /** A lecture at its place. Its {@code guid} may be its source's; {@code ownGuid} and {@code slug} are made from its id. */
    public record Event(
            int number,
            String guid,
            String ownGuid,
            String slug,
            String title,
            String track,
            Place place,
            SlotTime start,
            SlotTime end,
            List<PublishedPerson> people,
            int revision,
            Entry entry) {
        public Map<String, Object> details() {
            return forThePublic(entry.lecture().details());
        }

        public int slots() {
            return entry.lastSlot() - entry.firstSlot() + 1;
        }

        public Duration duration() {
            return start.until(end);
        }

        public String clock() {
            return start.local().toLocalTime().withSecond(0).withNano(0).toString();
        }
    }

    public Publication(Timetable timetable) {
        this.timetable = timetable;
        seminar = timetable.seminar();
        title = Identities.title(seminar);
        // A part is one of thousands, and must not take the time of the whole.
        boolean whole = timetable.part().isEmpty();
        lectures = whole
                ? seminar.lectures()
                : timetable.entries().stream().map(Entry::lecture).toList();
        List<Lecturer> people = whole
                ? seminar.lecturers()
                : timetable.entries().stream()
                        .flatMap(entry -> entry.people().stream())
                        .distinct()
                        .toList();
        lectureNumbers = Identities.numbers(lectures.stream().map(Lecture::id).toList());
        personNumbers = Identities.numbers(people.stream().map(Lecturer::id).toList());
        nameRooms(
                whole
                        ? seminar.rooms()
                        : timetable.entries().stream()
                                .map(Entry::room)
                                .distinct()
                                .toList());
    }

    public String title() {
        return timetable.part().map(part -> part + " · ").orElse("") + title;
    }

    public Map<String, Integer> revisions() {
        Map<String, Integer> revisions = new TreeMap<>(timetable.revisions());
        revisions.keySet().removeIf(Speakers::hasAddress);
        timetable.unplaced().forEach(lecture -> revisions.remove(lecture.id()));
        return revisions;
    }

    public Map<String, Object> details() {
        return forThePublic(seminar.details());
    }

    /** Returns the source's acronym, or else the title, in the letters that both schemas allow. */
    public String acronym() {
        String letters = line(SourceDetails.text(details().get("acronym")), title)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "_")
                .replaceAll("^_|_$", "");
        return letters.matches("(?=.*[a-z]).{4,}")
                ? letters
                : "seminar_" + guid(Axis.SLOT, "").substring(0, 8);
    }

    /** Returns a text that changes when the programme does, by which apps notice an update. Until then it is the source's. */
    public String version() {
        String source = SourceDetails.text(details().get("version"));
        String fingerprint = SourceDetails.fingerprint(
                lectures, timetable.entries().stream().map(Entry::placement).toList());
        if (!source.isEmpty() && fingerprint.equals(details().get(SourceDetails.FINGERPRINT))) {
            return source;
        }
        String shown = events().stream()
                .map(one -> List.of(one.start(), one.end(), one.place().name(), one.people(), one.details())
                        .toString())
                .collect(Collectors.joining());
        String mark = guid(Axis.SLOT, fingerprint + shown).substring(0, 8);
        return source.isEmpty() ? mark : source.replaceFirst("(^|\\+)\\p{XDigit}{8}$", "") + "+" + mark;
    }

    /** Returns the zone's name, where it has one and is not a bare offset. */
    public Optional<String> zoneName() {
        return seminar.timezone().map(ZoneId::getId).filter(ZoneId.getAvailableZoneIds()::contains);
    }

    /** Returns the length of the shortest slot. */
    public Duration slotDuration() {
        Duration shortest = Duration.ofHours(24);
        for (int slot = 0; slot < seminar.slots().size(); slot++) {
            Duration length = start(slot).until(end(slot));
            shortest = length.compareTo(shortest) < 0 ? length : shortest;
        }
        return shortest;
    }

    public List<Place> places() {
        return List.copyOf(places.values());
    }

    public List<Event> events() {
        return timetable.entries().stream().map(this::event).toList();
    }

    public static String moment(SlotTime time) {
        return MOMENT.format(time.local())
                + time.offset()
                        .map(offset -> offset.getId().replace("Z", "+00:00"))
                        .orElse(NO_OFFSET);
    }

    /** Rounds up to whole minutes, as the formats know nothing finer. */
    public static String hoursAndMinutes(Duration duration) {
        Duration whole = Duration.ofMinutes(duration.plusSeconds(59).toMinutes());
        return String.format(Locale.ROOT, "%02d:%02d", whole.toHours(), whole.toMinutesPart());
    }

    Event event(Entry entry) {
        String id = entry.lecture().id();
        int number = Objects.requireNonNull(lectureNumbers.get(id));
        return new Event(
                number,
                timetable.uid(id),
                guid(Axis.LECTURE, id),
                Identities.slug(Speakers.hasAddress(id) ? guid(Axis.LECTURE, id) : id, number),
                line(entry.lecture().label(), "Lecture"),
                line(entry.lecture().track().orElse(""), ""),
                Objects.requireNonNull(places.get(entry.room().id())),
                entry.start().orElseThrow(),
                entry.end().orElseThrow(),
                Speakers.of(entry).stream()
                        .map(person -> person(person, entry.lecture()))
                        .toList(),
                timetable.revisions().getOrDefault(id, 0),
                entry);
    }

    private PublishedPerson person(Lecturer person, Lecture lecture) {
        Map<String, Object> details = new LinkedHashMap<>(person.details());
        details.putAll(JsonTree.object(
                JsonTree.object(lecture.details().get(SourceDetails.PERSONS)).get(person.id())));
        return new PublishedPerson(
                Objects.requireNonNull(personNumbers.get(person.id())),
                guid(Axis.LECTURER, person.id()),
                line(Speakers.name(person), "Speaker"),
                forThePublic(details));
    }

    /** Apps tell rooms apart by name alone. */
    private void nameRooms(List<Room> rooms) {
        Map<String, Integer> namesakes = new HashMap<>();
        rooms.forEach(room -> namesakes.merge(line(room.label(), "Room"), 1, Integer::sum));
        Set<String> taken = new HashSet<>();
        for (Room room : rooms) {
            String label = line(room.label(), "Room");
            String wanted = namesakes.getOrDefault(label, 1) > 1 ? label + " (" + line(room.id(), "") + ")" : label;
            String name = wanted;
            for (int n = 2; !taken.add(name); n++) {
                name = wanted + " " + n;
            }
            places.put(room.id(), new Place(name, guid(Axis.ROOM, room.id()), room.details()));
        }
    }

    private String guid(Axis axis, String id) {
        return Identities.guid(title, axis, id);
    }

    private SlotTime start(int slot) {
        return seminar.start(slot).orElseThrow();
    }

    private SlotTime end(int slot) {
        return seminar.end(slot).orElseThrow();
    }

    /** Leaves out Lectern's own details, and whatever field is an e-mail address. */
    private static Map<String, Object> forThePublic(Map<String, Object> details) {
        Map<String, Object> shown = EventData.without(details);
        shown.entrySet()
                .removeIf(field -> field.getKey().matches("(?i)@?e?-?mail")
                        || (field.getValue() instanceof String text
                                && !field.getKey().equals("title")
                                && text.matches("[^\\s/@]+@[^\\s/@]+\\.\\p{L}+")));
        return shown;
    }
}
