package org.lectern.io;

/**
 * The papers of one block in one room, under a title.
 *
 * @param block the block, as {@code Seminar.block} names it
 * @param room the id of the room
 * @param chair the chair's name in the table of chairs, or the empty text where there is none
 */
public record Session(String block, String room, String title, String chair) {
    /** Returns this session under another title. */
    public Session withTitle(String other) {
        return new Session(block, room, other, chair);
    }

    /** Returns this session with another chair, or with none for the empty text. */
    public Session withChair(String other) {
        return new Session(block, room, title, other);
    }

    /** Returns this session's title and chair in another place. */
    public Session at(String otherBlock, String otherRoom) {
        return new Session(otherBlock, otherRoom, title, chair);
    }
}
