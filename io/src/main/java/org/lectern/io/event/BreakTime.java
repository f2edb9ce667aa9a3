package org.lectern.io.event;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;

/**
 * A break on one day, on the seminar's clock. It is only shown: the readers have already kept lectures out of it.
 *
 * @param rooms the ids of the rooms that have it, or none where all do
 */
public record BreakTime(String title, LocalDateTime start, LocalDateTime end, List<String> rooms) {
    public BreakTime {
        rooms = List.copyOf(rooms);
        if (!end.isAfter(start)) {
            throw new IllegalArgumentException("the end " + end + " is not after the start " + start + ".");
        }
    }

    static BreakTime read(Object value) {
        StoredValues stored = new StoredValues(value, "title", "start", "end", "rooms");
        return new BreakTime(
                stored.required("title", String::valueOf),
                stored.required("start", LocalDateTime::parse),
                stored.required("end", LocalDateTime::parse),
                stored.texts("rooms"));
    }

    Map<String, Object> stored() {
        return StoredValues.object("title", title, "start", start.toString(), "end", end.toString(), "rooms", rooms);
    }
}
