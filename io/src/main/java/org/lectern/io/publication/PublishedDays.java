package org.lectern.io.publication;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.lectern.io.Timetable;
import org.lectern.io.json.JsonTree;
import org.lectern.io.publication.Publication.Event;
import org.lectern.io.publication.Publication.Place;
import org.lectern.model.Seminar;
import org.lectern.model.SlotTime;

/** The days of a programme: those of its source as far as they hold the talks, and the timetable's own for the rest. */
public final class PublishedDays {
    /** A day, with its talks by room. */
    public static final class PublishedDay {
        public final LocalDate date;
        public final Map<Place, List<Event>> rooms = new LinkedHashMap<>();

        /** What the source said of it. */
        public final Map<String, Object> details;

        public int index;
        public SlotTime start;
        public SlotTime end;

        private PublishedDay(LocalDate date, SlotTime start, SlotTime end, Map<String, Object> details) {
            this.date = date;
            this.start = start;
            this.end = end;
            this.details = new LinkedHashMap<>(details);
        }

        private boolean holds(SlotTime time) {
            return !start.until(time).isNegative() && end.until(time).isNegative();
        }
    }

    private final Map<LocalDate, PublishedDay> days = new TreeMap<>();
    private boolean asInSource;

    public PublishedDays(Publication publication) {
        Timetable timetable = publication.timetable;
        Map<LocalDate, Map<String, Object>> stated = new TreeMap<>();
        for (Object item : JsonTree.items(timetable.seminar().details().get(SourceDetails.DAYS))) {
            addStated(JsonTree.object(item), stated);
        }
        List<PublishedDay> bounded = List.copyOf(days.values());
        Map<PublishedDay, List<Event>> events = new LinkedHashMap<>();
        for (Timetable.Day day : timetable.days()) {
            LocalDate date = dateOf(timetable.seminar(), day);
            if (stated.isEmpty() || stated.containsKey(date)) {
                own(timetable.seminar(), day, stated);
            }
            for (Timetable.Entry entry : day.entries()) {
                Event event = publication.event(entry);
                Optional<PublishedDay> holding =
                        bounded.stream().filter(one -> one.holds(event.start())).findFirst();
                PublishedDay listing = holding.orElseGet(() -> widened(own(timetable.seminar(), day, stated), event));
                events.computeIfAbsent(listing, unused -> new ArrayList<>()).add(event);
            }
        }
        if (days.isEmpty()) {
            own(timetable.seminar(), timetable.days().get(0), stated);
        }
        Map<String, Place> named = new HashMap<>();
        publication.places().forEach(place -> named.put(place.name(), place));
        for (PublishedDay day : days.values()) {
            JsonTree.text(day.details.remove(SourceDetails.ROOMS))
                    .lines()
                    .filter(named::containsKey)
                    .forEach(name -> day.rooms.put(named.get(name), new ArrayList<>()));
        }
        days.values().forEach(day -> named.values().removeAll(day.rooms.keySet()));
        // The first day lists every other room, so that those without lectures survive an import.
        publication.places().stream()
                .filter(named::containsValue)
                .forEach(place -> all().get(0).rooms.put(place, new ArrayList<>()));
        events.forEach((day, listed) -> listed.forEach(event -> day.rooms
                .computeIfAbsent(event.place(), unused -> new ArrayList<>())
                .add(event)));
        asInSource = stated.keySet().containsAll(days.keySet());
        number();
    }

    public List<PublishedDay> all() {
        return List.copyOf(days.values());
    }

    /** Returns whether the source has every day, so that what it says of the first and the last still holds. */
    public boolean areAsInSource() {
        return asInSource;
    }

    private void addStated(Map<String, Object> day, Map<LocalDate, Map<String, Object>> stated) {
        try {
            LocalDate date = LocalDate.parse(JsonTree.text(day.get("date")));
            stated.putIfAbsent(date, day);
            SlotTime start =
                    SlotTime.parse(JsonTree.text(day.getOrDefault("start", day.getOrDefault("day_start", ""))));
            SlotTime end = SlotTime.parse(JsonTree.text(day.getOrDefault("end", day.getOrDefault("day_end", ""))));
            days.putIfAbsent(date, new PublishedDay(date, withoutStandIn(start, day), withoutStandIn(end, day), day));
        } catch (DateTimeException unbounded) {
            // Such a day gets its bounds from its slots.
        }
    }

    private static SlotTime withoutStandIn(SlotTime time, Map<String, Object> day) {
        boolean floating =
                day.values().stream().anyMatch(value -> value.toString().endsWith(Publication.NO_OFFSET));
        return floating ? SlotTime.of(time.local()) : time;
    }

    private PublishedDay own(Seminar seminar, Timetable.Day day, Map<LocalDate, Map<String, Object>> stated) {
        return days.computeIfAbsent(
                dateOf(seminar, day),
                date -> new PublishedDay(
                        date,
                        seminar.start(day.firstSlot()).orElseThrow(),
                        seminar.end(day.lastSlot()).orElseThrow(),
                        stated.getOrDefault(date, Map.of())));
    }

    private static PublishedDay widened(PublishedDay day, Event event) {
        day.start = day.start.until(event.start()).isNegative() ? event.start() : day.start;
        day.end = day.end.until(event.end()).isNegative() ? day.end : event.end();
        return day;
    }

    /** Some sources count from 0. Their numbers are kept where they rise. */
    private void number() {
        int last = -1;
        for (PublishedDay day : days.values()) {
            String stated = JsonTree.text(day.details.get("index"));
            day.index = stated.matches("[0-9]{1,6}") && Integer.parseInt(stated) > last
                    ? Integer.parseInt(stated)
                    : Math.max(1, last + 1);
            last = day.index;
        }
    }

    private static LocalDate dateOf(Seminar seminar, Timetable.Day day) {
        return seminar.start(day.firstSlot()).orElseThrow().local().toLocalDate();
    }
}
