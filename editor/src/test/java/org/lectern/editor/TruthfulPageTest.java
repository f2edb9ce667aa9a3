package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class TruthfulPageTest extends InBrowser {
    @Test
    void aRuleThatStaysBrokenIsTold() throws Exception {
        openSchool();
        put("causes", "garden", "tue-3");
        browser.pickUp(browser.card("causes"));
        browser.moveTo("library", "tue-3");
        assertFalse(
                browser.awaitText("#tip", "Broken rule: Nothing runs against").contains("Free"));
    }

    @Test
    void aTalkThatRunsPastTheEndBreaksThatRuleAlone() throws Exception {
        openTalks(TALKS);
        for (String start : List.of("16:30", "12:00")) {
            put("Kilns", "Aula", "2027-07-05T" + start);
            browser.awaitText("#broken", "runs past a break or the end");
            assertEquals("1", browser.find("#broken .badge").getText());
        }
    }

    @Test
    void makingRoomSpeaksOfTheDropInTimesAndTitles() throws Exception {
        openSchool();
        put("causes", "garden", "tue-3");
        browser.card("causes").sendKeys("m");
        String beside = browser.awaitText("#banners", "\"Cause and correlation\" cannot stay at Tue 6 Jul 11:30");
        assertTrue(beside.contains("Nothing runs against a plenary lecture"), beside);
        assertTrue(beside.contains("Move \"Cause and correlation\""), beside);

        put("causes", "garden", "wed-3");
        browser.card("causes").sendKeys("m");
        String alone = browser.awaitText("#banners", "cannot stay at Wed 7 Jul 11:30, Garden Room");
        assertFalse(
                Pattern.compile("\\bpin|wed-|tue-|minutes do not fit")
                        .matcher(alone + beside)
                        .find(),
                alone + beside);
    }

    @Test
    void aGridThatRoundsLengthsIsNamedAsAPossibleCause() throws Exception {
        openTalks(
                "Title,Speaker,Duration\nKites,Ann,31\nKnots,Bob,37\nKilns,Cid,4001\n",
                "2027-07-05..2027-07-30 09:00-17:00",
                "Aula");
        assertTrue(browser.awaitText("#banners", "does not fit on this grid").contains("nothing is proved"));
    }

    @Test
    void publishingWarnsFirst() throws Exception {
        openTalks(TALKS);
        put("Kites", "Lab", "2027-07-05T09:00");
        browser.card("Keels").sendKeys(Keys.DELETE);
        browser.find("#tray .card");
        browser.click("#download");
        String warning = browser.awaitText(".cautions", "1 broken rule");
        assertTrue(
                warning.contains("1 unplaced lecture") && warning.contains("Keels") && warning.contains("time zone"),
                warning);
        assertFalse(browser.find("[data-key='.html']").isEnabled());
        browser.click("[data-key='anyway']");
        assertTrue(Files.readString(download("[data-key='.html']", "talks-timetable.html"))
                .contains("Kites"));
    }

    @Test
    void aTalkAtMidnightHasItsOwnDate() throws Exception {
        openTalks("Title,Speaker,Duration\nStars,Ann,30\n", "2027-07-05 22:00-01:00", "Roof");
        put("Stars", "Roof", "2027-07-06T00:00");
        browser.card("Stars").click();
        browser.awaitText("#selected", "Tue 6 Jul 00:00");
    }
}
