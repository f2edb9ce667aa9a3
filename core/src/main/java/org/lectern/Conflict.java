package org.lectern;

import java.util.List;

/** Why a seminar has no schedule: lectures that cannot all be placed, even with every other lecture gone. */
public final class Conflict {
    private final List<String> lectures;
    private final String message;
    private final boolean minimal;

    private Conflict(List<String> lectures, String message, boolean minimal) {
        this.lectures = List.copyOf(lectures);
        this.message = message;
        this.minimal = minimal;
    }

    /** Returns a conflict, such as one read from a file. */
    public static Conflict of(List<String> lectures, String message, boolean minimal) {
        return new Conflict(lectures, message, minimal);
    }

    /** Returns the ids of the lectures. */
    public List<String> lectures() {
        return lectures;
    }

    /** Returns what the lectures compete for and what to change, in the organiser's words. */
    public String message() {
        return message;
    }

    /** Returns whether it is proved that the lectures could be placed with any one of them gone. */
    public boolean isMinimal() {
        return minimal;
    }

    @Override
    public String toString() {
        return message;
    }
}
