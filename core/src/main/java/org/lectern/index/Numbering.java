package org.lectern.index;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.lectern.model.Lecture;
import org.lectern.model.Room;
import org.lectern.model.Seminar;

/** Numbers the values of one attribute, as they are met. It leaves out those that a rule's {@code where} hides. */
public final class Numbering {
    /** What settles an attribute's values. */
    public enum ValueSource {
        CANDIDACY,
        ROOM,
        START,
        SLOT,
        /** The start and the room together. */
        SESSION;

        public static ValueSource of(Seminar seminar, String attribute) {
            return switch (attribute) {
                case "room", "building" -> ROOM;
                case "start", "day", "block" -> START;
                case "slot" -> SLOT;
                case "session" -> seminar.tags().contains(attribute) ? CANDIDACY : SESSION;
                default -> CANDIDACY;
            };
        }

        public boolean usesRoom() {
            return this == ROOM || this == SESSION;
        }

        public boolean usesTime() {
            return this != ROOM && this != CANDIDACY;
        }
    }

    public final ValueSource source;
    private final Candidacies candidacies;
    private final Seminar seminar;
    private final String attribute;
    private final @Nullable Set<String> wanted;
    private final Map<String, Integer> numbers = new HashMap<>();

    public Numbering(Candidacies candidacies, String attribute, @Nullable List<String> wanted) {
        this.candidacies = candidacies;
        this.attribute = attribute;
        this.wanted = wanted == null ? null : new HashSet<>(wanted);
        seminar = candidacies.seminar;
        source = ValueSource.of(seminar, attribute);
    }

    /** Returns the number of values met so far. */
    public int size() {
        return numbers.size();
    }

    /** Returns the value of each room, or slot, or of each slot's rooms one after another; or -1 where it is hidden. */
    public int[] ofPlaces() {
        int rooms = seminar.rooms().size();
        int slots = seminar.slots().size();
        int[] values =
                new int[source == ValueSource.ROOM ? rooms : source == ValueSource.SESSION ? slots * rooms : slots];
        for (int place = 0; place < values.length; place++) {
            boolean sameSession =
                    source == ValueSource.SESSION && place >= rooms && seminar.longestFrom(place / rooms - 1) > 1;
            values[place] = sameSession ? values[place - rooms] : number(ofPlace(place));
        }
        return values;
    }

    public int[] ofCandidacy(int candidacy) {
        Lecture lecture = seminar.lectures().get(candidacies.lecture(candidacy));
        List<String> values = new ArrayList<>();
        switch (attribute) {
            case "lecturer" -> {
                values.add(
                        seminar.lecturers().get(candidacies.lecturer(candidacy)).id());
                values.addAll(lecture.coPresenters());
            }
            case "track" -> lecture.track().ifPresent(values::add);
            default -> values.addAll(lecture.tags().getOrDefault(attribute, List.of()));
        }
        int[] found = new int[values.size()];
        int count = 0;
        for (String value : values) {
            found[count] = number(value);
            count += found[count] >= 0 ? 1 : 0;
        }
        return Arrays.copyOf(found, count);
    }

    private String ofPlace(int place) {
        List<Room> rooms = seminar.rooms();
        return switch (attribute) {
            case "room" -> rooms.get(place).id();
            case "building" -> rooms.get(place).building().orElse("");
            case "day" -> seminar.day(place);
            case "block" -> seminar.block(place);
            case "session" ->
                seminar.block(place / rooms.size()) + "/"
                        + rooms.get(place % rooms.size()).id();
            default -> seminar.slots().get(place).id();
        };
    }

    private int number(String value) {
        return wanted != null && !wanted.contains(value) ? -1 : numbers.computeIfAbsent(value, unused -> size());
    }
}
