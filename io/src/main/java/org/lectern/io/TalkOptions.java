package org.lectern.io;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** What a list of talks does not say: when and where they take place. Each setter returns a changed copy. */
public final class TalkOptions {
    private static final TalkOptions NONE = new TalkOptions(List.of(), null, 0, OptionalInt.empty(), null, false);

    private final List<String> hours;
    private final @Nullable String rooms;
    private final int changeover;
    private final OptionalInt minutes;
    private final @Nullable String timezone;
    private final boolean sessions;

    private TalkOptions(
            List<String> hours,
            @Nullable String rooms,
            int changeover,
            OptionalInt minutes,
            @Nullable String timezone,
            boolean sessions) {
        this.sessions = sessions;
        this.hours = hours;
        this.rooms = rooms;
        this.changeover = changeover;
        this.minutes = minutes;
        this.timezone = timezone;
    }

    /** Returns the options that leave everything to the file. */
    public static TalkOptions none() {
        return NONE;
    }

    /** Sets the days and their blocks, each text as in {@code 2027-07-05..2027-07-06 09:00-12:30,14:00-17:00}. */
    public TalkOptions hours(List<String> hours) {
        return new TalkOptions(List.copyOf(hours), rooms, changeover, minutes, timezone, sessions);
    }

    /** Returns the days and their blocks. */
    public List<String> hours() {
        return hours;
    }

    /** Sets the rooms, as in {@code Aula:120,Lab}, or their number. */
    public TalkOptions rooms(String rooms) {
        return new TalkOptions(hours, rooms, changeover, minutes, timezone, sessions);
    }

    /** Returns the rooms, where they were set. */
    public Optional<String> rooms() {
        return Optional.ofNullable(rooms);
    }

    /** Sets the minutes between two talks in a room. */
    public TalkOptions changeover(int changeover) {
        return new TalkOptions(hours, rooms, changeover, minutes, timezone, sessions);
    }

    /** Returns the minutes between two talks in a room. */
    public int changeover() {
        return changeover;
    }

    /** Sets the length of a talk that states none. */
    public TalkOptions minutes(int minutes) {
        return new TalkOptions(hours, rooms, changeover, OptionalInt.of(minutes), timezone, sessions);
    }

    /** Returns the length of a talk that states none, where it was set. */
    public OptionalInt minutes() {
        return minutes;
    }

    /** Names the time zone, such as {@code Europe/Berlin}. */
    public TalkOptions timezone(String timezone) {
        return new TalkOptions(hours, rooms, changeover, minutes, timezone, sessions);
    }

    /** Returns the name of the time zone, where it was set. */
    public Optional<String> timezone() {
        return Optional.ofNullable(timezone);
    }

    /** Says whether each block in each room is a session, with the talks grouped by theme. */
    public TalkOptions sessions(boolean sessions) {
        return new TalkOptions(hours, rooms, changeover, minutes, timezone, sessions);
    }

    /** Returns whether the talks are grouped into sessions. */
    public boolean sessions() {
        return sessions;
    }

    /** Returns whether nothing is set. */
    public boolean isEmpty() {
        return hours.isEmpty()
                && rooms == null
                && changeover == 0
                && minutes.isEmpty()
                && timezone == null
                && !sessions;
    }
}
