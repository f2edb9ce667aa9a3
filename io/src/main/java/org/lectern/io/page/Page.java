package org.lectern.io.page;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lectern.io.view.Summary.Fact;
import org.lectern.io.view.Summary.Part;

/** All that the template shows. Its texts are plain, and the template escapes them. A null leaves a part out. */
record Page(
        String title,
        List<String> subtitle,
        String width,
        List<Track> tracks,
        boolean manyTracks,
        List<Day> days,
        boolean manyDays,
        List<Person> people,
        @Nullable Notice unplaced,
        @Nullable Notice conflict,
        @Nullable Notice moves,
        Organiser organiser) {

    record Track(String name, int hue) {}

    /** Its rows and columns are lines of a CSS grid, whose first row and column hold the headings. */
    record Day(
            String anchor,
            @Nullable String date,
            String shortDate,
            String size,
            boolean scrolls,
            int columns,
            List<RoomHeading> rooms,
            List<Row> rows) {}

    record RoomHeading(String name, @Nullable String track, int column, int endColumn) {}

    record Row(int row, String label, @Nullable String band, long minutes, boolean minor, List<Card> cards) {}

    record Card(Talk talk, int row, int endRow, int column, int endColumn, boolean trackInHeading) {}

    record Talk(
            String title,
            String when,
            String room,
            String people,
            @Nullable Track track,
            @Nullable String movedFrom,
            boolean clash) {}

    record Person(String anchor, String name, List<Duty> duties) {}

    record Duty(Talk talk, @Nullable String date, @Nullable String others) {}

    record Notice(String heading, List<String> paragraphs, List<Item> items) {}

    record Item(String title, @Nullable String detail) {}

    record Organiser(boolean scheduled, List<Fact> facts, List<Part> wishes, List<String> brokenRules) {}
}
