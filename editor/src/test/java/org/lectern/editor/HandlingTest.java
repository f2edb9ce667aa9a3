package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class HandlingTest extends InBrowser {
    @Test
    void aSmallShiftOntoARedStartIsMade() throws Exception {
        openTalks(TALKS.replace("20,Aula", "25,Lab").replace("09:30", "11:00").replace("09:50", "09:30"));
        WebElement kites = browser.card("Kites");
        int row = browser.find("[data-slot='2027-07-05T09:00']").getRect().height;
        browser.pickUp(kites);
        new Actions(browser.driver).moveByOffset(0, row).release().perform();
        awaitAt("Kites", "09:05", "Aula");
        browser.find("[data-lecture='Keels'].broken");
    }

    @Test
    void aLectureStaysInHandOnTheWayToAnotherDay() throws Exception {
        openTalks(TALKS);
        browser.card("Kites").click();
        browser.click("[data-key='move']");
        browser.click("[data-key='day 1']");
        browser.click("#smaller");
        browser.find(".place");
        browser.moveTo("Lab", "2027-07-06T10:00");
        new Actions(browser.driver).click().perform();
        awaitAt("Kites", "10:00", "Lab");
    }

    @Test
    void theDayStaysInSightWhileItScrolls() throws Exception {
        openTalks(TALKS);
        browser.script("document.querySelector('#grid').scrollTop = 300");
        browser.await(
                "document.elementFromPoint(40, document.querySelector('.headings').getBoundingClientRect().bottom + 15).textContent.startsWith('Monday')");
    }

    @Test
    void searchFoldsLettersFollowsMovesAndFadesNoRating() throws Exception {
        openTalks(TALKS);
        for (String words : List.of("Pawel weiss", "asbjorn o'neil", "lab")) {
            browser.find("#search").clear();
            browser.find("#search").sendKeys(words);
            assertEquals("1", browser.find("#found .badge").getText(), words);
        }
        browser.pickUp(browser.card("Kites"));
        assertEquals("1", browser.card("Knots").getCssValue("opacity"));
        browser.moveTo("Lab", "2027-07-05T11:30");
        browser.release();
        browser.awaitText("#found .badge", "2");
    }

    @Test
    void backspaceAfterASearchGoesBackToIt() throws Exception {
        openTalks(TALKS);
        browser.find("#search").sendKeys("kites", Keys.ENTER);
        browser.find("[data-lecture='Kites']:focus");
        browser.press(Keys.BACK_SPACE);
        browser.find("#search:focus");
        assertNull(new EditorClient(editor).state().get("undo"));
    }

    @Test
    void theFocusSurvivesProposalsAndEscapeLeavesThem() throws Exception {
        openGraphDays();
        put("flows", "Lab", "10");
        for (Keys answer : List.of(Keys.ESCAPE, Keys.ENTER)) {
            browser.card("flows").sendKeys("m");
            browser.find("[data-key='accept']:focus");
            browser.press(answer);
            browser.find("[data-lecture='flows']:focus");
            browser.find(answer == Keys.ESCAPE ? ".card.broken" : "#broken .badge:not(.warning)");
        }
        browser.card("trees").sendKeys("l");
        browser.find("select:focus");
        browser.press(Keys.ESCAPE);
        browser.find("[data-lecture='trees']:focus");
    }

    @Test
    void shortcutsWorkOnARussianLayout() throws Exception {
        openGraphDays();
        String press = "arguments[0].dispatchEvent(new KeyboardEvent('keydown', {bubbles: true, %s}))";
        browser.script(press.formatted("key: 'з', code: 'KeyP'"), browser.card("cuts"));
        browser.find(".card.pinned");
        browser.script(press.formatted("key: 'я', code: 'KeyZ', ctrlKey: true"), browser.card("cuts"));
        browser.awaitNo(".card.pinned");
    }

    @Test
    void aPinnedLectureIsNotSwappedAway() throws Exception {
        openGraphDays();
        pin("paths");
        browser.pickUp(browser.card("cuts"));
        browser.awaitText("[data-lecture='paths'] .swap", "Pinned");
        browser.moveTo("Aula", "11");
        browser.release();
        browser.awaitText("#banners", "\"paths\" is pinned");
        awaitAt("paths", "11:00", "Aula");
    }

    @Test
    void aClickThatSlipsMovesNothing() throws Exception {
        openGraphDays();
        WebElement flows = browser.card("flows");
        for (int slip : new int[] {6, 12}) {
            new Actions(browser.driver)
                    .moveToLocation(browser.edge(flows, "left") + 40, browser.edge(flows, "bottom") - 3)
                    .clickAndHold()
                    .moveByOffset(0, slip)
                    .release()
                    .perform();
        }
        pin("flows");
        awaitAt("flows", "09:00", "Aula");
    }

    @Test
    void aDoubleClickOnImproveAsksOnce() throws Exception {
        openGraphDays();
        put("flows", "Lab", "11");
        browser.script("arguments[0].click(), arguments[0].click()", browser.find("#improve"));
        assertFalse(browser.awaitText("#banners", "would change").contains("Not done"));
    }

    @Test
    void anotherTabsSaveLeavesTheLectureInHandAndItsSolveSaysWhyNot() throws Exception {
        openGraphDays();
        put("flows", "Lab", "11");
        browser.pickUp(browser.card("cuts"));
        new EditorClient(editor).act("save", "");
        browser.find("#save:not(.primary)");
        browser.moveTo("Lab", "10");
        browser.release();
        awaitAt("cuts", "10:00", "Lab");

        browser.pickUp(browser.card("cuts"));
        new EditorClient(editor).act("improve", "");
        browser.awaitText("#banners", "“cuts” was put back");
    }

    @Test
    void aLongTitleLeavesTheButtonsInSight() throws Exception {
        openTalks(TALKS.replace("Kites", "Kites " + "and more kites ".repeat(30)));
        browser.find("[data-lecture^='Kites']").click();
        assertTrue(browser.edge(browser.find("[data-key='unplace']"), "bottom")
                <= browser.edge(browser.find("#selected"), "bottom"));
    }
}
