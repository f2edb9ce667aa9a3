package org.lectern.io.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.lectern.model.Lecture;
import org.lectern.model.Seminar;

/** A seminar's tracks and their colours. The order is the seminar's, so a new schedule changes no colour. */
public final class Tracks {
    private static final int[] FIRST_HUES = {42, 212, 150, 338, 268, 18, 184, 88};

    /** Steps of the golden angle keep each further hue far from the ones just before it. */
    private static final int GOLDEN_ANGLE = 137;

    private final Map<String, Integer> numbers = new LinkedHashMap<>();

    /** Numbers the tracks in the order in which the lectures name them. */
    public Tracks(Seminar seminar) {
        for (Lecture lecture : seminar.lectures()) {
            of(lecture).ifPresent(track -> numbers.putIfAbsent(track, numbers.size()));
        }
    }

    /** Returns the name of a lecture's track, unless that is blank. */
    public static Optional<String> of(Lecture lecture) {
        return lecture.track().map(Labels::line).filter(track -> !track.isEmpty());
    }

    /** Returns the names. */
    public List<String> names() {
        return List.copyOf(numbers.keySet());
    }

    /** Returns a track's hue on the colour wheel of HSL, in degrees. */
    public int hue(String track) {
        int number = numbers.getOrDefault(track, 0);
        return number < FIRST_HUES.length ? FIRST_HUES[number] : number * GOLDEN_ANGLE % 360;
    }
}
