package org.lectern.io.xlsx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.dhatim.fastexcel.RichText;
import org.lectern.io.Timetable;
import org.lectern.io.Timetable.Entry;
import org.lectern.io.session.Papers;
import org.lectern.io.table.schedule.ScheduleTable;
import org.lectern.io.text.Width;
import org.lectern.io.view.Labels;
import org.lectern.io.view.Speakers;
import org.lectern.io.view.Tracks;
import org.lectern.io.view.Wording;
import org.lectern.model.Seminar;

/** What a lecture's cell in the grid says, and how much height that takes. */
final class LectureCell {
    /** The width of a column, in digits of the workbook's font. */
    static final int WIDTH = 32;

    private static final int FONT_SIZE = 10;
    private static final double LINE_POINTS = 13;
    private static final double MARGIN_POINTS = 5;

    /** Few enough for bold letters. */
    private static final int LETTERS_IN_A_LINE = 30;

    private static final double SATURATION = 0.6;
    private static final double LIGHTNESS = 0.9;

    private final String title;
    private final List<String> details = new ArrayList<>();

    LectureCell(Timetable timetable, Entry entry) {
        Seminar seminar = timetable.seminar();
        title = ScheduleTable.shown(entry.lecture().label()).typed();
        add(Speakers.byline(entry));
        timetable.session(entry).ifPresent(session -> add(Papers.heading(session, Wording.ENGLISH)));
        add(Labels.span(seminar, entry)
                + Tracks.of(entry.lecture()).map(track -> " · " + track).orElse(""));
        Labels.movedFrom(seminar, entry).ifPresent(from -> add("MOVED from " + from));
    }

    /** Returns a pale colour of this hue as RRGGBB. */
    static String tint(int hue) {
        double reach = SATURATION * (1 - LIGHTNESS);
        int rgb = 0;
        for (int offset : new int[] {0, 8, 4}) {
            double position = (offset + hue / 30.0) % 12;
            double channel = LIGHTNESS - reach * Math.max(-1, Math.min(1, Math.min(position - 3, 9 - position)));
            rgb = rgb * 256 + (int) Math.round(255 * channel);
        }
        return String.format(Locale.ROOT, "%06X", rgb);
    }

    RichText text() {
        return RichText.builder()
                .run(title)
                .fontName("Calibri")
                .fontSize(FONT_SIZE)
                .bold()
                .end()
                .run("\n" + String.join("\n", details))
                .fontName("Calibri")
                .fontSize(FONT_SIZE)
                .end()
                .build();
    }

    /** Spreadsheet programs do not fit rows to merged cells, so the height is estimated here. */
    double points() {
        return MARGIN_POINTS
                + LINE_POINTS
                        * (lines(title)
                                + details.stream().mapToInt(LectureCell::lines).sum());
    }

    private void add(String detail) {
        if (!detail.isEmpty()) {
            details.add(ScheduleTable.shown(detail).typed());
        }
    }

    private static int lines(String text) {
        return Width.wrap(text, LETTERS_IN_A_LINE).size();
    }
}
