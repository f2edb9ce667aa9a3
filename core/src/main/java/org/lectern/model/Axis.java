package org.lectern.model;

import java.util.Locale;

/** One of the four indices of a placement. */
public enum Axis {
    LECTURE,
    LECTURER,
    ROOM,
    SLOT;

    /** Returns the word that files and messages use, such as {@code room}. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
