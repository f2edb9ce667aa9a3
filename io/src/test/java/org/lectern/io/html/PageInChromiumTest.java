package org.lectern.io.html;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lectern.io.SampleTimetables;
import org.lectern.io.TimetableFiles;

/** One browser runs visitor.html, which uses the pages. Each test reads its share of the visitor's notes. */
final class PageInChromiumTest {
    private static final String NOTES = "<pre id=\"notes\">";
    private static final Map<String, String> SEEN = new HashMap<>();

    @BeforeAll
    static void visit(@TempDir Path folder) throws Exception {
        Optional<Chromium> chromium = Chromium.find();
        assumeTrue(chromium.isPresent() || "true".equals(System.getenv("CI")), "There is no chromium on the PATH.");
        TimetableFiles.write(SampleTimetables.solved(), folder.resolve("school.html"));
        TimetableFiles.write(SampleTimetables.scattered(1, 200, 30), folder.resolve("large.html"));
        TimetableFiles.write(
                SampleTimetables.named(List.of("Paweł", "Asbjørn Weiß", "O’Neil")), folder.resolve("named.html"));
        Path visitor = folder.resolve("visitor.html");
        try (InputStream in = PageInChromiumTest.class.getResourceAsStream("visitor.html")) {
            Files.copy(in, visitor);
        }
        String document = chromium.orElseThrow(() -> new AssertionError("CI needs chromium on the PATH."))
                .open(visitor);
        document.substring(document.indexOf(NOTES) + NOTES.length(), document.indexOf("</pre>"))
                .lines()
                .map(line -> line.split("=", 2))
                .forEach(note -> SEEN.put(note[0], note[1]));
    }

    @Test
    void itOpensAsAGridInWhichALongLectureSpansItsSlots() {
        assertEquals("Network flows|Routing lab|Farewell", SEEN.get("opened"));
        assertEquals("true", SEEN.get("side by side"));
        assertEquals("2", SEEN.get("slots spanned"));
    }

    @Test
    void searchIgnoresCaseAndAccentsAndHidesDaysWithoutAMatch() {
        assertEquals("Showing 1 of 3 lectures.|Monday 5 July 2027|Routing lab", SEEN.get("searched"));
        assertEquals("Network flows|Farewell", SEEN.get("searched in Russian"));
        assertEquals("No lecture matches.", SEEN.get("missed"));
    }

    @Test
    void switchingViewKeepsTheSearch() {
        assertEquals("Вера Орлова|Network flows|Farewell", SEEN.get("searched lecturers"));
        assertEquals("Élise Moreau|Mei Chen|Вера Орлова", SEEN.get("lecturers"));
        assertEquals("true", SEEN.get("listed"));
    }

    @Test
    void aRoomsWeekHasItsDaysAcross() {
        assertEquals("Mon 5 Jul|Network flows|Tue 6 Jul|Farewell, across true", SEEN.get("week"));
    }

    @Test
    void searchFindsLettersThatHaveNoAccentToTakeOff() {
        for (String word : List.of("pawel", "asbjorn weiss", "o'neil")) {
            assertEquals("Showing 1 of 3 lectures.", SEEN.get(word), word);
        }
        assertEquals("No lecture matches.", SEEN.get("about"));
    }

    @Test
    void aTrackCanBePickedOut() {
        assertEquals("Network flows", SEEN.get("one track"));
    }

    @Test
    void aLinkOpensOneLecturersTimetable() {
        assertEquals("Routing lab", SEEN.get("linked"));
    }

    @Test
    void theViewsWorkWithoutScripts() {
        assertEquals("Network flows|Routing lab|Farewell, 0 search boxes", SEEN.get("scriptless"));
        assertEquals("Élise Moreau|Mei Chen|Вера Орлова", SEEN.get("scriptless lecturers"));
    }

    @Test
    void aLargeProgrammeWithClashesKeepsWithinAPhoneAndADesktop() {
        assertEquals("200 lectures, overflow false", SEEN.get("phone"));
        assertEquals("200 lectures, 0 covered, overflow false", SEEN.get("large"));
    }
}
