package org.lectern.io.view;

import java.util.Optional;
import org.lectern.model.Lecture;

/** Tracks and their colours. A colour follows from the name alone, so it stays from one publication to the next. */
public final class Tracks {
    /** Few are green, as greens look alike. Neighbours differ much, which tells "Track 1" from "Track 2". */
    private static final int[] HUES = {0, 155, 305, 56, 232, 14, 178, 328, 75, 258, 28, 195, 345, 110, 282, 42, 212};

    private Tracks() {}

    /** Returns the name of a lecture's track, unless that is blank. */
    public static Optional<String> of(Lecture lecture) {
        return lecture.track().map(Labels::line).filter(track -> !track.isEmpty());
    }

    /** Returns a track's hue on the colour wheel of HSL, in degrees. */
    public static int hue(String track) {
        return HUES[Math.floorMod(track.hashCode(), HUES.length)];
    }
}
