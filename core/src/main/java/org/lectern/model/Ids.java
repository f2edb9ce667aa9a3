package org.lectern.model;

import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.lectern.model.Mistake.Part;

/** The names that occur in a seminar: the ids on each axis with their positions, and the values of attributes. */
final class Ids {
    /** The attributes that depend on where and when a lecture is placed. */
    static final List<String> OF_PLACE = List.of("room", "building", "start", "slot", "day", "block");

    private final Map<Axis, List<String>> ids = new EnumMap<>(Axis.class);
    private final Map<Axis, Map<String, Integer>> positions = new EnumMap<>(Axis.class);

    Ids(Seminar.Builder seminar, Mistakes mistakes) {
        number(Axis.SLOT, Part.SLOTS, seminar.slots.stream().map(Slot::id).toList(), mistakes);
        number(Axis.ROOM, Part.ROOMS, seminar.rooms.stream().map(Room::id).toList(), mistakes);
        number(
                Axis.LECTURER,
                Part.LECTURERS,
                seminar.lecturers.stream().map(Lecturer::id).toList(),
                mistakes);
        number(
                Axis.LECTURE,
                Part.LECTURES,
                seminar.lectures.stream().map(Lecture::id).toList(),
                mistakes);
    }

    private void number(Axis axis, Part part, List<String> names, Mistakes mistakes) {
        Map<String, Integer> position = new HashMap<>(2 * names.size());
        for (int n = 0; n < names.size(); n++) {
            String id = names.get(n);
            if (id.isBlank()) {
                mistakes.add(part, n, "id", "the id is empty. Give every " + axis.word() + " one.");
            } else if (position.putIfAbsent(id, n) != null) {
                mistakes.add(
                        part, n, "id", "the id \"" + id + "\" is given twice. Give each " + axis.word() + " its own.");
            }
        }
        ids.put(axis, names);
        positions.put(axis, position);
    }

    List<String> of(Axis axis) {
        return Objects.requireNonNull(ids.get(axis));
    }

    /** Returns -1 for an unknown id. */
    int position(Axis axis, String id) {
        return Objects.requireNonNull(positions.get(axis)).getOrDefault(id, -1);
    }

    static boolean isBuiltIn(String name) {
        return OF_PLACE.contains(name) || name.equals("lecturer") || name.equals("track");
    }

    /** Returns the attributes that occur, each with its values. */
    Map<String, Set<String>> attributes(Seminar seminar) {
        Map<String, Set<String>> values = new LinkedHashMap<>();
        add(values, "lecturer", of(Axis.LECTURER));
        add(values, "room", of(Axis.ROOM));
        add(values, "building", List.of());
        add(values, "start", of(Axis.SLOT));
        add(values, "slot", of(Axis.SLOT));
        for (Room room : seminar.rooms()) {
            add(values, "building", List.of(room.building().orElse("")));
        }
        for (int slot = 0; slot < of(Axis.SLOT).size(); slot++) {
            add(values, "block", List.of(seminar.block(slot)));
            if (!seminar.day(slot).isEmpty()) {
                add(values, "day", List.of(seminar.day(slot)));
            }
        }
        if (!seminar.tags().contains("session")) {
            for (String block : values.getOrDefault("block", Set.of())) {
                add(
                        values,
                        "session",
                        of(Axis.ROOM).stream().map(room -> block + "/" + room).toList());
            }
        }
        for (Lecture lecture : seminar.lectures()) {
            lecture.track().ifPresent(track -> add(values, "track", List.of(track)));
            lecture.tags().forEach((tag, some) -> add(values, tag, some));
        }
        values.replaceAll((name, all) -> Collections.unmodifiableSet(all));
        return Collections.unmodifiableMap(values);
    }

    private static void add(Map<String, Set<String>> values, String attribute, List<String> some) {
        values.computeIfAbsent(attribute, unused -> new LinkedHashSet<>()).addAll(some);
    }
}
