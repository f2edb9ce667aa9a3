package org.lectern.model;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.lectern.model.Mistake.Part;

/** The ids on each axis, and their positions. */
final class Ids {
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
}
