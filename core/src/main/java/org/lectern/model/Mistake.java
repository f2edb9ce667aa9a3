package org.lectern.model;

import java.util.Locale;
import java.util.OptionalInt;

/** One thing wrong with a seminar, with enough of its place for a file reader to name the line or the cell. */
public final class Mistake {
    /** The list of the seminar that holds the mistake. */
    public enum Part {
        /** No list: a setting of the whole seminar. */
        SETTINGS,
        /** The slots. */
        SLOTS,
        /** The rooms. */
        ROOMS,
        /** The lecturers. */
        LECTURERS,
        /** The lectures. */
        LECTURES,
        /** The groups that are kept apart. */
        APART,
        /** The rules of order. */
        BEFORE,
        /** The cost tables. */
        COSTS,
        /** The rules between lectures. */
        RULES,
        /** The similar pairs. */
        SIMILAR
    }

    private final Part part;
    private final int index;
    private final String key;
    private final int entry;
    private final String message;

    Mistake(Part part, int index, String key, int entry, String message) {
        this.part = part;
        this.index = index;
        this.key = key;
        this.entry = entry;
        this.message = message;
    }

    /** Returns the list that holds the mistake. */
    public Part part() {
        return part;
    }

    /** Returns the position in that list, from 0. It is 0 for a setting. */
    public int index() {
        return index;
    }

    /** Returns the key as the JSON format spells it, such as {@code with} or {@code pin.room}; empty for the whole item. */
    public String key() {
        return key;
    }

    /** Returns the position among a cost table's entries, where the mistake is in one. */
    public OptionalInt entry() {
        return entry < 0 ? OptionalInt.empty() : OptionalInt.of(entry);
    }

    /** Returns the cause, with the offending value and often a remedy. */
    public String message() {
        return message;
    }

    /** Returns the place as a JSON path, such as {@code lectures[3].with}. */
    public String path() {
        if (part == Part.SETTINGS) {
            return key;
        }
        String item = part.name().toLowerCase(Locale.ROOT) + "[" + index + "]";
        return item + (key.isEmpty() ? "" : "." + key) + (entry < 0 ? "" : "[" + entry + "]");
    }

    @Override
    public String toString() {
        return path() + ": " + message;
    }
}
