package org.lectern.io.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.lectern.io.SampleTimetables;
import org.lectern.io.Timetable;
import org.lectern.model.Placement;
import org.lectern.model.Schedule;
import org.lectern.model.Seminar;

final class PageWriterTest {
    @Test
    void theReportListsEachUnmetWishAndThePageNone() throws IOException {
        String report = report(SampleTimetables.solved());

        assertFalse(page(SampleTimetables.solved()).matches("(?s).*(optimal|Gap|Cost|>2\\.5<).*"));
        assertTrue(report.contains("Each room&#39;s load"), report);

        assertTrue(report.contains("<dt>Gap</dt><dd>0%</dd>"), report);
        assertTrue(report.contains("<dd>optimal"), report);
        assertTrue(report.contains("<td>2.5</td><td>&quot;Routing lab&quot;"), report);
    }

    @Test
    void aPartialReplanShowsWhatMovedAndOnlyItsReportWhatIsLeftOutAndWhy() throws IOException {
        String page = page(SampleTimetables.replanned());
        String report = report(SampleTimetables.replanned());

        assertFalse(page.contains("Farewell") || page.contains("Only Orlova"));
        assertTrue(page.contains("<b>Moved</b> from Mon 5 Jul 11:30, annex, Mei Chen"));
        assertTrue(report.contains("1 lecture not placed") && report.contains("<li>Farewell has no room.</li>"));
    }

    @Test
    void aClashIsInTheReportAlone() throws IOException {
        assertFalse(page(SampleTimetables.clashing()).contains("lash"));
        assertTrue(report(SampleTimetables.clashing()).contains("Broken rules"));
    }

    @Test
    void aPageWithoutLecturesSaysWhy() throws IOException {
        assertTrue(page(SampleTimetables.timedOut()).contains("There is no schedule yet."));
        assertTrue(page(Timetable.of(Seminar.builder().build(), Schedule.of(List.of())))
                .contains("No lectures are scheduled."));
    }

    @Test
    void usersTextAddsNoMarkup() throws IOException {
        String page = page(SampleTimetables.named(List.of("</title><i title=\"x\">{{title}} & co")));
        String plain = page(SampleTimetables.named(List.of("plain")));

        assertEquals(matches(plain, "</?\\w+|\\w+=\""), matches(page, "</?\\w+|\\w+=\""));
        assertTrue(page.contains("{{title}} &amp; co</h3>"));
    }

    @Test
    void thePlaceholderOfATalkWithoutPeopleIsNotShown() throws IOException {
        Seminar seminar = Seminar.builder()
                .slots("t")
                .rooms("Hall")
                .lecturers("nobody-lunch")
                .lecture("lunch", lecture -> lecture.lecturers("nobody-lunch"))
                .build();
        Schedule schedule = Schedule.of(List.of(new Placement("lunch", "nobody-lunch", "Hall", "t")));

        String page = page(Timetable.of(seminar, schedule));

        assertTrue(page.contains("lunch</h3>"));
        assertFalse(page.contains("nobody"));
    }

    @Test
    void anAbstractIsTextAndOnlyWebLinksAreFollowed() throws IOException {
        Map<String, Object> details = Map.of(
                "abstract",
                "<b>Bold</b> <script>x\n\nMore",
                "description",
                "<p>A &amp; <em>B</em></p><p>&lt;i&gt;</p>",
                "url",
                "javascript:alert(1)",
                "links",
                List.of(Map.of("url", "https://example.org/\"x", "title", "Slides")));
        Seminar seminar = Seminar.builder()
                .slot("t", slot -> slot.times("2027-07-05T09:00", "2027-07-05T10:00"))
                .rooms("Hall")
                .lecturers("p")
                .lecture("k", lecture -> lecture.lecturers("p").minutes(40).details(details))
                .build();
        String page = page(Timetable.of(seminar, Schedule.of(List.of(new Placement("k", "p", "Hall", "t")))));
        assertTrue(page.contains(">Bold &lt;script&gt;x</p>"));
        assertTrue(page.contains(">javascript:alert(1)</p>"));
        assertEquals(List.of("https://example.org/&quot;x"), matches(page, "(?<=<a href=\")[^#\"][^\"]*"));
        assertTrue(page.contains(">A &amp; B</p> <p dir=\"auto\">&lt;i&gt;</p>"));
        assertTrue(page.contains("09:00–09:40"));
    }

    @Test
    void everyLinkStaysWithinThePage() throws IOException {
        String page = page(SampleTimetables.replanned());

        assertFalse(Pattern.compile("href=\"(?!#|data:)|src=|url\\(|@import")
                .matcher(page)
                .find());
        for (String link : matches(page, "(?<=href=\"#)[\\w-]+")) {
            assertEquals(1, matches(page, "id=\"" + link + "\"").size(), link);
        }
    }

    @Test
    void aFailureToWriteComesOutAsItself() throws IOException {
        Writer closed = Writer.nullWriter();
        closed.close();

        assertThrows(IOException.class, () -> PageWriter.write(SampleTimetables.solved(), closed));
    }

    private static List<String> matches(String text, String pattern) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String page(Timetable timetable) throws IOException {
        StringWriter out = new StringWriter();
        PageWriter.write(timetable, out);
        return out.toString();
    }

    private static String report(Timetable timetable) throws IOException {
        StringWriter out = new StringWriter();
        ReportWriter.write(timetable, out);
        return out.toString();
    }
}
