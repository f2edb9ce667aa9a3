package org.lectern.io.table.seminar;

import static org.lectern.io.table.Cell.ValueType.NUMBER;
import static org.lectern.io.table.Cell.ValueType.TEXT;
import static org.lectern.io.table.Cell.ValueType.TIME;

import java.util.List;
import org.lectern.io.table.Cell;

/**
 * A column of a table.
 *
 * @param since the first version of the tables that reads it
 * @param requiredUntil the last version that cannot do without it, or 0
 * @param isRecent whether a file of an earlier release may have a column of this name for its own notes
 * @param help what the help sheet says of it
 */
public record Field(String name, Cell.ValueType kind, int since, int requiredUntil, boolean isRecent, String help) {

    private static final Field AVAILABLE = first(
            "available",
            TEXT,
            "The only free times: dates, weekdays, hours (Monday 09:00-12:00), slots, blocks, or ranges such as mon-1..mon-3. Empty means always.");
    private static final Field UNAVAILABLE =
            first("unavailable", TEXT, "Times that are ruled out, written in the same way.");
    private static final Field DETAILS =
            second("details", TEXT, "What an imported file said besides, as JSON. Leave it as it is.");

    /** Returns the columns that a version knows, in the order in which they are written. */
    public static List<Field> of(TableKind table, int version) {
        return all(table).stream().filter(field -> field.since <= version).toList();
    }

    boolean isRequired(int version) {
        return version <= requiredUntil;
    }

    private static List<Field> all(TableKind table) {
        return switch (table) {
            case SLOTS ->
                List.of(
                        id(
                                "A short name for a period, such as mon-1. Without one, its start serves. List the slots in time order."),
                        second("date", TEXT, "A date, or a range such as 2027-07-05..2027-07-06."),
                        second("hours", TEXT, "That day's blocks of lectures, such as: 09:00-12:30, 14:00-17:00"),
                        first("start", TIME, "In place of hours: the date and time, or the time alone beside a date."),
                        first("end", TIME, "The date and time, or the time alone."),
                        second(
                                "every",
                                NUMBER,
                                "Cuts the row into slots of this many minutes. Lectures start when a slot does."),
                        first(
                                "block",
                                TEXT,
                                "A long lecture may span neighbours of one block. Without blocks, it may span slots that have no break between them."),
                        second(
                                "day",
                                TEXT,
                                "Weekdays such as Mon-Fri, for a weekly timetable. Beside a date, the day that rules count the slot to."),
                        first("max parallel", NUMBER, "The most lectures at once here, in place of the setting."));
            case ROOMS ->
                List.of(
                        id("A short name, by which the other sheets refer to the room. Without one, its name serves."),
                        first("name", TEXT, "The name to show."),
                        first("capacity", NUMBER, "The number of seats. Empty means enough for any audience."),
                        first("features", TEXT, "What the room offers, such as: projector; computers"),
                        second("building", TEXT, "For rules on travel. Rooms without one share a building."),
                        AVAILABLE,
                        UNAVAILABLE,
                        DETAILS);
            case LECTURERS ->
                List.of(
                        id(
                                "A short name, by which the other sheets refer to the person. Without one, the name serves."),
                        first("name", TEXT, "The name to show."),
                        first("max lectures", NUMBER, "The most lectures given or co-presented."),
                        AVAILABLE,
                        UNAVAILABLE,
                        recent("timezone", TEXT, "The zone in which this person's times are read, such as Asia/Tokyo."),
                        recent("email", TEXT, "An address, which only notices show."),
                        DETAILS);
            case LECTURES ->
                List.of(
                        id(
                                "A short name, by which the other sheets refer to the lecture. Without one, its title serves."),
                        first("title", TEXT, "The title to show."),
                        second("speakers", TEXT, "Who gives it, such as: Mei Chen; Ada Okafor. All attend."),
                        second("minutes", NUMBER, "How long it lasts: 45, 0:45 or 1h30."),
                        recent("meetings", NUMBER, "How often it is given. Empty means once."),
                        recent(
                                "weeks",
                                TEXT,
                                "The weeks of the term in which it meets: odd, even, or numbers such as 1-7; 9."),
                        first("track", TEXT, "A theme, which is shown in colour and which rules can name."),
                        new Field(
                                "lecturers",
                                TEXT,
                                1,
                                1,
                                false,
                                "Who could give it, such as: Chen; Okafor. One is chosen."),
                        first("with", TEXT, "Co-presenters, who all attend."),
                        first(
                                "length",
                                NUMBER,
                                "In place of minutes: how many slots in a row it fills. Empty means 1."),
                        first("audience", NUMBER, "The seats it needs. A smaller room is unsuitable."),
                        first("needs", TEXT, "The features it needs. A room that lacks one is unsuitable."),
                        first("rooms", TEXT, "The only rooms allowed. Empty means all."),
                        AVAILABLE,
                        UNAVAILABLE,
                        first("pin slot", TEXT, "The slot in which it must start, such as mon-1 or 2027-07-05 09:00."),
                        first("pin room", TEXT, "The room in which it must be."),
                        first("pin lecturer", TEXT, "Which of its lecturers must give it."),
                        recent("state", TEXT, "A lecture that is rejected, withdrawn or the like is left out."),
                        recent(
                                "authors",
                                TEXT,
                                "Names to show beside the speakers. They attend only where it has no speakers."),
                        recent("co-authors", TEXT, "More authors."),
                        recent("keywords", TEXT, "Words that say what it is about."),
                        recent("theme", TEXT, "The title of the session that it belongs in."),
                        second("abstract", TEXT, "A text to show on the page."),
                        DETAILS);
            case RULES ->
                List.of(
                        new Field(
                                "rule",
                                TEXT,
                                1,
                                2,
                                false,
                                "One of: " + RulesReader.kinds() + ". It may hold its \"of\", as in: same room"),
                        second(
                                "each",
                                TEXT,
                                "Splits the lectures into groups by lecturer, room, building, day, block, slot, start, track, or a column of your own in lectures."),
                        second("where", TEXT, "Only lectures with these values, such as: track=Theory; day=2027-07-05"),
                        new Field("lectures", TEXT, 1, 1, false, "Only these lectures. Empty means all."),
                        second("of", TEXT, "What the rule compares, such as room or day."),
                        second("count", NUMBER, "How many lectures or values the rule allows or asks for."),
                        second("minutes", NUMBER, "The minutes that the rule allows, asks for or keeps free."),
                        first(
                                "penalty",
                                NUMBER,
                                "Turns the rule into a wish, with this cost each time that it is broken."),
                        second("name", TEXT, "Your words for the rule, which every message uses."));
            case COSTS ->
                List.of(
                        first("lecture", TEXT, "The lecture that the cost is for. Empty means any."),
                        first("lecturer", TEXT, "The chosen lecturer that it is for. Empty means any."),
                        first("room", TEXT, "The room that it is for. Empty means any."),
                        first("slot", TEXT, "The starting slot that it is for. Empty means any."),
                        new Field(
                                "cost",
                                NUMBER,
                                1,
                                2,
                                false,
                                "Paid by each lecture that matches the row. Rows add up, and the least total wins, so a negative cost is a preference."));
            case BREAKS ->
                List.of(
                        recent("title", TEXT, "What the break is called, such as Lunch."),
                        recent("hours", TEXT, "When it is, such as 12:30-14:00. No lecture runs then."),
                        recent("start", TIME, "In place of hours: when it starts."),
                        recent("end", TIME, "When it ends."),
                        recent("date", TEXT, "Its dates or weekdays. Empty means each day."),
                        recent("rooms", TEXT, "The rooms that have it. Empty means all."));
            case CHAIRS ->
                List.of(
                        needed("name", "Someone who can chair sessions."),
                        UNAVAILABLE,
                        recent("max sessions", NUMBER, "The most sessions that they chair."),
                        recent("topics", TEXT, "What they know about, such as: graphs; colour"),
                        recent("email", TEXT, "An address, which only notices show."));
            case SIMILAR ->
                List.of(
                        needed(
                                "lecture",
                                "A lecture. Rules for each \"similar\" bring it together with the other, or keep them apart."),
                        needed("other", "A lecture that is like it."),
                        recent("strength", NUMBER, "How much alike they are, as a whole number. Empty means 1."));
            case SETTINGS ->
                List.of(
                        new Field("setting", TEXT, 1, 2, false, "One of: " + String.join(", ", Settings.ALL) + "."),
                        new Field(
                                "value",
                                TEXT,
                                1,
                                2,
                                false,
                                "name: the title to show. timezone: such as Europe/Berlin. max parallel: the most lectures at once. unsuitable room: the cost of each lecture in one (1 if left out), or forbid. late start: the cost of each minute that a lecture starts after its day does. show: the columns of your own that are published. term: the dates of a weekly timetable, such as 2027-10-11..2028-02-04. holidays: dates and ranges without lectures. language: en, de or ru. version: 2 reads every column on this sheet."));
        };
    }

    private static Field id(String help) {
        return new Field("id", TEXT, 1, 1, false, help);
    }

    private static Field first(String name, Cell.ValueType kind, String help) {
        return new Field(name, kind, 1, 0, false, help);
    }

    private static Field second(String name, Cell.ValueType kind, String help) {
        return new Field(name, kind, 2, 0, false, help);
    }

    private static Field recent(String name, Cell.ValueType kind, String help) {
        return new Field(name, kind, 2, 0, true, help);
    }

    private static Field needed(String name, String help) {
        return new Field(name, TEXT, 2, 2, true, help);
    }
}
