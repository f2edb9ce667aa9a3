package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class WorkIsKeptTest extends InBrowser {
    @Test
    void aMisspeltHeadingIsNamedAndTheLastGoodStateStays() throws Exception {
        openTalks(TALKS);
        retype("Speaker", "Speakr");
        assertTrue(browser.awaitText("#banners", "last good state stays").contains("Speakr"));
        browser.awaitText("[data-lecture='Kites']", "Paweł");
        awaitAt("Kites", "09:00", "Aula");

        retype("Speakr", "Speaker");
        browser.awaitNo(".banner.warning");
    }

    @Test
    void aChangeThatUnplacesMostWaitsAndSavingItAsksFirst() throws Exception {
        openTalks(TALKS);
        save();
        String saved = Files.readString(editor.scheduleFile());
        retype(TALKS.substring(TALKS.indexOf("Knots")), "");
        browser.awaitText("#banners", "5 lectures would lose");
        browser.click("[data-key='take-in']");
        browser.awaitNo("[data-lecture='Knots']");

        browser.click("#save");
        browser.awaitText("#banners", "has 6 lectures placed, and would be left with 1");
        assertEquals(saved, Files.readString(editor.scheduleFile()));
        browser.click("[data-key='save anyway']");
        browser.awaitNo("[data-key='save anyway']");
        assertNotEquals(saved, Files.readString(editor.scheduleFile()));
    }

    @Test
    void theNotesOfTheReaderAreOnThePage() throws Exception {
        openTalks(TALKS.replace("Start\n", "Start,Colour\n").replace("09:30\n", "09:30,red\n"));
        browser.awaitText("#notes", "Colour");
        retype("Colour", "Flavour");
        browser.awaitText("#notes", "Flavour");
    }

    @Test
    void correctionsKeepPlacesPinsAndHistory() throws Throwable {
        openTalks(TALKS);
        put("Kites", "Lab", "2027-07-06T10:00");
        pin("Kites");
        retype("Kites", "KITES");
        browser.find("[data-lecture='KITES'].pinned");
        retype("Lab", "Laboratory");
        awaitAt("KITES", "10:00", "Laboratory");
        restart(() -> retype("KITES,Paweł Weiß", "Kites,Paweł Weiss"));
        browser.awaitText("[data-room='Laboratory'] [data-lecture='Kites'].pinned", "Weiss");
        browser.awaitNo("#tray .card");

        browser.click("#undo");
        browser.awaitNo(".card.pinned");
        browser.click("#undo");
        awaitAt("Kites", "09:00", "Aula");
    }

    @Test
    void cancellingTheOnlyShortTalkMovesNothing() throws Throwable {
        openTalks(TALKS.replaceAll(",(Room|Aula|Lab),.*", ""), "2027-07-05 09:00-13:00", "Aula,Lab");
        put("Keels", "Lab", "2027-07-05T12:10");
        String cards =
                "[...document.querySelectorAll('.column .card:not([data-lecture=Knots])')].map(one => one.ariaLabel.replace(/, (selected|broken)/g, '')).sort().join()";
        Object before = browser.script(cards);
        retype("Knots,Asbjørn O’Neil,20\n", "");
        browser.awaitNo("[data-lecture='Knots']");
        assertEquals(before, browser.script(cards));
        restart(() -> {});
        assertEquals(before, browser.script(cards));
        save();
        restart(() -> {});
        assertEquals(before, browser.script(cards));
    }

    @Test
    void aPinnedTalkKeepsItsPlaceWithANewSpeaker() throws Exception {
        openTalks(TALKS);
        pin("Keels");
        retype("Dee", "Zoltan Quist");
        browser.awaitText("[data-lecture='Keels'].pinned", "Zoltan Quist");
        browser.click("[data-key='replan']");
        browser.awaitText("#banners", "Nothing has to move");
        awaitAt("Keels", "09:50", "Aula");
    }

    @Test
    void workWhoseFileWasRemovedIsUnsaved() throws Throwable {
        EditorFixture files = openGraphDays();
        put("cuts", "Lab", "11");
        save();
        Files.delete(files.schedule);
        browser.find("#save.primary");
        assertTrue(editor.hasUnsavedWork());
        restart(() -> {});
        awaitAt("cuts", "11:00", "Lab");
    }

    @Test
    void aFileThatIsCutShortBlocksNeitherTheStartNorSave() throws Throwable {
        EditorFixture files = openGraphDays();
        put("cuts", "Lab", "11");
        restart(() -> Files.writeString(files.schedule, "{\"format\": \"lec"));
        browser.awaitText("#banners", "unsaved work is back");
        awaitAt("cuts", "11:00", "Lab");
        save();

        Files.writeString(files.schedule, Files.readString(files.schedule).substring(0, 200));
        browser.find("#save.primary");
        save();
        assertEquals(
                "Lab", files.saved().schedule().placement("cuts").orElseThrow().room());
        assertEquals(200, Files.size(folder.resolve("days.schedule.json.damaged")));
    }

    @Test
    void aStartThatChangesInTheFileIsOffered() throws Exception {
        openTalks(TALKS);
        put("Kites", "Lab", "2027-07-06T10:00");
        retype("2027-07-05 14:00", "2027-07-05 15:00");
        browser.awaitText("#banners", "1 lecture would change");
        browser.click("[data-key='accept']");
        browser.awaitNo(".card.moved");
        awaitAt("Kettles", "15:00", "Aula");
        awaitAt("Kites", "10:00", "Lab");
    }
}
