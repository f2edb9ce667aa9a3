package org.lectern.io.html;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.io.view.Abstract;

/** All that the template shows. Its texts are plain, and the template escapes them. A null leaves a part out. */
record Page(
        String title,
        List<String> subtitle,
        String width,
        List<Track> tracks,
        List<DaySection> days,
        List<LecturerSection> people,
        List<Change> changes,
        boolean book) {
    private static final int MOST_TRACKS_UNFOLDED = 12;

    boolean manyTracks() {
        return tracks.size() > MOST_TRACKS_UNFOLDED;
    }

    /** Returns the people by the last word of their names, which is most often the family name. */
    List<LecturerSection> index() {
        return people.stream()
                .sorted(Comparator.comparing(person -> person.name().replaceFirst("^[^,]* ", ""), Talks.ALPHABET))
                .toList();
    }

    record Track(String name, int hue) {}

    /** Its rows and columns are lines of a CSS grid, whose first row and column hold the headings. */
    record DaySection(
            int number,
            String date,
            String shortDate,
            String size,
            int columns,
            List<RoomHeading> rooms,
            List<TimeRow> rows) {}

    record RoomHeading(String name, @Nullable String track, int column, int endColumn) {}

    record TimeRow(int row, String label, @Nullable String band, long minutes, List<GridEntry> boxes) {}

    /** One lecture, or the papers of a session. */
    record GridEntry(
            @Nullable ShownSession session,
            List<ShownLecture> talks,
            String area,
            int column,
            boolean trackInHeading) {}

    record ShownSession(int number, String title, String chair, String when, String room, int hue) {}

    /** Its slots are its first one's position in its day, and their number. */
    record ShownLecture(
            String number,
            String title,
            String when,
            String start,
            String end,
            String slots,
            String room,
            List<Facet> people,
            String authors,
            @Nullable String track,
            @Nullable Integer hue,
            List<Facet> tags,
            @Nullable String weeks,
            @Nullable Change change,
            @Nullable Abstract about) {}

    /** A value that has a timetable of its own. */
    record Facet(String key, String name) {}

    record LecturerSection(String anchor, String name, List<Duty> duties) {}

    record Duty(
            ShownLecture talk,
            String date,
            String others,
            @Nullable ShownSession chairs) {}

    record Change(String kind, String word, String title, String detail) {}
}
