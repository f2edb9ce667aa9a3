package org.lectern.model;

import java.util.Locale;

/** One of the four indices of a placement. */
public enum Axis {
    /** What is given. */
    LECTURE,
    /** Who gives it. */
    LECTURER,
    /** Where. */
    ROOM,
    /** When it starts. */
    SLOT;

    /** Returns the word that files and messages use, such as {@code room}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
