package org.lectern.model;

/**
 * Who gives a lecture, where and when.
 *
 * @param lecture the id of the lecture
 * @param lecturer the id of the chosen candidate
 * @param room the id of the room
 * @param slot the id of the slot in which the lecture starts
 */
public record Placement(String lecture, String lecturer, String room, String slot) {
    /** Returns the id on one axis. */
    public String id(Axis axis) {
        return switch (axis) {
            case LECTURE -> lecture;
            case LECTURER -> lecturer;
            case ROOM -> room;
            case SLOT -> slot;
        };
    }

    /** Returns whether the lecturer, the room and the start are those of the other placement. */
    public boolean isAt(Placement other) {
        return lecturer.equals(other.lecturer) && room.equals(other.room) && slot.equals(other.slot);
    }
}
