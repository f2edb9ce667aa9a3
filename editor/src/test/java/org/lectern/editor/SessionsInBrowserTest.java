package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lectern.io.ReadOptions;
import org.lectern.io.TalkOptions;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class SessionsInBrowserTest extends InBrowser {
    private static final String PAPERS = """
            Title,Speaker,Keywords
            Kite design,Ann,kites; wind
            Kite lines,Bob,kites; wind
            Kiln firing,Cid,pottery; glaze
            Kiln bricks,Dee,pottery; glaze
            Knot theory,Eve,knots; rope
            Knot tying,Fay,knots; rope
            """;

    @BeforeEach
    void open() throws Exception {
        Path chairs =
                Files.writeString(folder.resolve("chairs.csv"), "name,unavailable\nGus,\nHal,\nIda,\nJo,Monday\n");
        TalkOptions talks = TalkOptions.none()
                .hours(List.of("2027-07-05 09:00-10:00,11:00-12:00"))
                .rooms("Aula,Lab")
                .minutes(30)
                .sessions(true);
        open(
                Files.writeString(folder.resolve("papers.csv"), PAPERS),
                ReadOptions.defaults().talks(talks).chairs(chairs));
    }

    private WebElement headOf(String paper) {
        browser.card(paper).sendKeys("s");
        return browser.find(".session.selected:focus");
    }

    private String placeOf(String paper) {
        return browser.card(paper)
                .getDomAttribute("aria-label")
                .replaceFirst(".*Jul (\\d\\d):.*–.{5}, (\\w+).*", "$1 $2");
    }

    @Test
    void aTitleAndAChairAreChangedUndoneRecoveredAndSaved() throws Throwable {
        String before = headOf("Kite design").getText();
        browser.press("t");
        browser.press("Up in the air", Keys.ENTER);
        browser.awaitText(".session.selected", "Up in the air");
        browser.await("document.querySelector('[data-key=chair]').length > 1");
        assertFalse(browser.find("[data-key='chair']").getText().contains("Jo"));
        String chair = browser.find("[data-key='chair'] :last-child").getText();
        browser.choose("[data-key='chair']", chair);
        browser.awaitText(".session.selected", "Chair: " + chair);

        restart(() -> {});
        assertEquals("Up in the air\nChair: " + chair, headOf("Kite lines").getText());
        save();
        assertTrue(Files.readString(editor.scheduleFile())
                .contains("\"title\": \"Up in the air\", \"chair\": \"" + chair));
        browser.click("#undo");
        browser.await("!document.querySelector('.session.selected').innerText.includes('" + chair + "')");
        browser.click("#undo");
        browser.awaitText(".session.selected", before.lines().findFirst().orElseThrow());
    }

    @Test
    void aSessionIsSwappedWithItsTitleAndItsPriceIsShown() {
        String kites = placeOf("Kite design");
        String kilns = placeOf("Kiln firing");
        String head = headOf("Kite design").getText();
        browser.pickUp(headOf("Kite design"));
        browser.await("document.querySelectorAll('.swap.whole').length === 3");
        new Actions(browser.driver).moveToElement(browser.card("Kiln firing")).perform();
        assertTrue(browser.awaitText("#tip", "ost").contains("Swap with"));
        browser.release();

        browser.await("the swap", () -> placeOf("Kite lines").equals(kilns));
        assertEquals(kites, placeOf("Kiln bricks"));
        assertEquals(head, headOf("Kite design").getText());

        browser.press(Keys.SPACE, kilns.endsWith("Aula") ? Keys.ARROW_RIGHT : Keys.ARROW_LEFT, Keys.ENTER);
        browser.await("the move", () -> !placeOf("Kite lines").equals(kilns));
        assertEquals(placeOf("Kite design"), placeOf("Kite lines"));
    }

    @Test
    void aPaperInHandShowsWhereItFitsBest() {
        String knots = headOf("Knot tying").getText().lines().findFirst().orElseThrow();
        browser.card("Knot theory").sendKeys(Keys.DELETE);
        browser.pickUp(browser.find("#tray .card"));
        assertTrue(browser.awaitText(".session:has(.fit)", "Fits best").contains(knots));
    }
}
