package org.lectern.io.view;

import java.time.Duration;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.model.Axis;

/** How much each person and each room has to do. */
public final class Workloads {
    /** The minutes are those of the lectures that have times. */
    public record Load(String id, String name, int lectures, long minutes) {}

    private Workloads() {}

    /** Returns every person's load, the heaviest first. Those without a lecture are among them. */
    public static List<Load> ofPeople(Timetable timetable) {
        Set<String> nobody = timetable.seminar().ids(Axis.LECTURE).stream()
                .map(Speakers::placeholder)
                .collect(Collectors.toSet());
        Map<String, Load> loads = new LinkedHashMap<>();
        timetable.seminar().lecturers().stream()
                .filter(person -> !nobody.contains(person.id()))
                .forEach(person -> loads.put(person.id(), new Load(person.id(), Labels.line(person.label()), 0, 0)));
        timetable.entries().forEach(entry -> entry.people().forEach(person -> add(loads, person.id(), entry)));
        return heaviestFirst(loads);
    }

    public static List<Load> ofRooms(Timetable timetable) {
        Map<String, Load> loads = new LinkedHashMap<>();
        timetable
                .seminar()
                .rooms()
                .forEach(room -> loads.put(room.id(), new Load(room.id(), Labels.line(room.label()), 0, 0)));
        timetable.entries().forEach(entry -> add(loads, entry.room().id(), entry));
        return heaviestFirst(loads);
    }

    private static void add(Map<String, Load> loads, String id, Entry entry) {
        long minutes = entry.start()
                .flatMap(start -> entry.end().map(start::until))
                .map(Duration::toMinutes)
                .orElse(0L);
        loads.computeIfPresent(
                id, (same, load) -> new Load(id, load.name(), load.lectures() + 1, load.minutes() + minutes));
    }

    private static List<Load> heaviestFirst(Map<String, Load> loads) {
        return loads.values().stream()
                .sorted(Comparator.comparingLong(Load::minutes)
                        .thenComparingInt(Load::lectures)
                        .reversed())
                .toList();
    }
}
