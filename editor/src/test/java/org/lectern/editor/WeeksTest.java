package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.lectern.io.ReadOptions;
import org.openqa.selenium.Keys;

class WeeksTest extends InBrowser {
    private void openTerm() throws Exception {
        Path term = Files.createDirectory(folder.resolve("term"));
        Files.writeString(term.resolve("settings.csv"), "setting,value\nname,Term\nversion,2\nshow,cohort\n");
        Files.writeString(term.resolve("slots.csv"), "day,hours,every\nMon-Wed,09:00-13:00,60\n");
        Files.writeString(term.resolve("breaks.csv"), "title,hours\nCoffee,11:00-12:00\n");
        Files.writeString(term.resolve("rooms.csv"), "name\nAula\nLab\n");
        Files.writeString(term.resolve("rules.csv"), "rule,each\napart,cohort\n");
        Files.writeString(
                term.resolve("lectures.csv"),
                "title,teacher,minutes,cohort\nAlgebra,Ann,120,A\nLogic,Ann,60,A\nOptics,Bob,60,B\n");
        open(term, ReadOptions.defaults());
        put("Algebra", "Aula", slot(6));
        put("Logic", "Aula", slot(0));
        put("Optics", "Aula", slot(4));
    }

    private String slot(int position) {
        return browser.script("document.querySelectorAll('[data-slot]')[arguments[0]].dataset.slot", position)
                .toString();
    }

    @Test
    void aWeekHasDaysAcrossAndFindsTheRoomForADrop() throws Exception {
        openTerm();
        String tuesdayAtTen = slot(4);
        browser.choose("#view", "A");
        browser.awaitNo("[data-lecture='Optics']");
        assertEquals("Mon Tue Wed", browser.find(".headings").getText().replaceAll("\\s+", " "));
        browser.awaitText("[data-day='1'] .band", "Coffee");

        browser.pickUp(browser.card("Logic"));
        browser.moveOver("[data-day='1']", tuesdayAtTen);
        browser.release();
        browser.find("[data-day='1'] [data-lecture='Logic'][aria-label*='Tue 10:00–11:00, Lab']:focus");
        browser.press(Keys.SPACE);
        browser.find(".place");
        browser.press(Keys.ARROW_LEFT, Keys.ENTER);
        browser.find("[data-day='0'] [data-lecture='Logic'][aria-label*='Mon 10:00–11:00, Lab']");
        browser.awaitText("#broken .badge", "0");
    }

    @Test
    void loadsLeadToAPersonsWeekAndNoDateIsShown() throws Exception {
        openTerm();
        put("Optics", "Aula", slot(0));
        assertFalse(
                browser.awaitText("body", "Coffee").matches("(?s).*(20\\d\\d|Jan).*"),
                browser.find("body").getText());
        browser.click("[data-key='load']");
        browser.awaitText("[data-key='load 0']", "2 lectures, 3 h");
        browser.click("[data-key='load 1']");
        browser.awaitNo("[data-lecture='Logic']");
        browser.find("[data-day='0'] [data-lecture='Optics']");
    }

    @Test
    void theZipTheNoticesAndTheReportComeFromThePage() throws Exception {
        openTerm();
        save();
        Files.copy(editor.scheduleFile(), folder.resolve("sent.json"));
        put("Optics", "Lab", slot(5));
        browser.click("#download");
        browser.choose("[data-key='since']", "sent.json");
        String notices = Files.readString(download("[data-key='-notices.csv']", "term-notices.csv"));
        assertTrue(notices.contains("Bob,,moved") && notices.contains("Ann,,,"), notices);

        browser.choose("[data-key='key']", "cohort");
        try (ZipFile zip =
                new ZipFile(download("[data-key='.zip']", "term-by-cohort.zip").toFile())) {
            assertEquals(
                    List.of("A.html", "B.html"),
                    zip.stream().map(ZipEntry::getName).sorted().toList());
            String page = new String(zip.getInputStream(zip.getEntry("B.html")).readAllBytes(), StandardCharsets.UTF_8);
            assertTrue(page.contains("Optics") && !page.contains("Logic"));
        }
        assertTrue(Files.readString(download("[data-key='-report.html']", "term-report.html"))
                .contains("Cost"));
    }
}
