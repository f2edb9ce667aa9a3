package org.lectern.io.talks;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.lectern.io.json.JsonTree;
import org.lectern.io.source.InputProblems;
import org.lectern.io.table.Cell;
import org.lectern.io.table.Grid;

/**
 * What a file says of talks, whatever its format.
 *
 * @param talks a row for each talk, or for each of its speakers
 * @param people records for the table of lecturers, where the file has more on them than names
 * @param rooms records for the table of rooms, where the file lists them
 * @param hours the spans, each as {@code start/end}, in which some room is open
 * @param unread what the file has besides, by a noun such as "sheet"
 * @param zone the name of the time zone, where the file has one
 */
public record TalkSource(
        Grid talks,
        List<Map<String, Cell>> people,
        List<Map<String, Cell>> rooms,
        List<String> hours,
        List<RoomBreak> breaks,
        Map<String, Collection<String>> unread,
        String zone) {
    /** A break in one room, with its span as {@code start/end}. */
    public record RoomBreak(String title, String room, String span) {}

    /** Returns the source that is one table. */
    public static TalkSource of(Grid talks) {
        return new TalkSource(talks, List.of(), List.of(), List.of(), List.of(), Map.of(), "");
    }

    /** Returns this source with these things not read either. */
    public TalkSource withUnread(String noun, Collection<String> names) {
        Map<String, Collection<String>> all = new LinkedHashMap<>(unread);
        all.put(noun, names);
        return new TalkSource(talks, people, rooms, hours, breaks, all, zone);
    }

    public TalkSource withZone(String name) {
        return new TalkSource(talks, people, rooms, hours, breaks, unread, name);
    }

    /** Returns the quoted keys of an object that say something and are not among those that are read. */
    public static List<String> unreadIn(Map<String, Object> object, Pattern read) {
        return object.entrySet().stream()
                .filter(field -> !read.matcher(field.getKey()).matches()
                        && !JsonTree.text(field.getValue()).matches("|false"))
                .map(field -> InputProblems.quote(field.getKey()))
                .toList();
    }

    /** Returns a record's cell, which is empty for an empty text. */
    public static Cell cell(String text) {
        return text.isEmpty() ? Cell.EMPTY : Cell.text(text);
    }
}
