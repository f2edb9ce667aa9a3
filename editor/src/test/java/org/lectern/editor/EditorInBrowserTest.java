package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.lectern.check.Checker;
import org.lectern.model.Placement;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;

class EditorInBrowserTest extends InBrowser {
    private EditorFixture files;

    @BeforeEach
    void open() throws Exception {
        files = openGraphDays();
    }

    @Test
    void dragSwapBreakMakeRoomUndoSaveAndReload() throws Exception {
        assertTrue(browser.card("trees").getText().contains(EditorFixture.MARKUP));

        browser.pickUp(browser.card("flows"));
        assertEquals("+1", browser.find("[data-room='Lab'] .place.costs").getText());
        assertTrue(browser.find("#grid").getText().contains("Ann is in \"cuts\""));
        browser.moveTo("Lab", "11");
        browser.release();
        awaitAt("flows", "11:00", "Lab");
        browser.find("#cost .finding").click();
        browser.find("[data-lecture='flows'].marked");

        browser.pickUp(browser.card("flows"));
        browser.moveTo("Aula", "11");
        browser.release();
        awaitAt("flows", "11:00", "Aula");
        awaitAt("paths", "11:00", "Lab");

        browser.pickUp(browser.card("flows"));
        browser.moveTo("Lab", "10");
        browser.release();
        browser.find("[data-lecture='cuts'].broken");
        assertTrue(browser.find("#broken .finding").getText().contains("Ann"));

        browser.find("[data-key='make-room']").click();
        browser.find("[data-lecture='cuts'].moved");
        browser.find("[data-key='accept']").click();
        browser.await("!document.querySelector('.card.broken, .card.moved')");
        awaitAt("flows", "10:00", "Lab");

        browser.find("#undo").click();
        browser.find("[data-lecture='cuts'].broken");
        browser.driver.navigate().refresh();
        browser.find("[data-lecture='cuts'].broken");
        browser.find("#redo").click();
        browser.await("!document.querySelector('.card.broken')");

        save();
        assertTrue(Checker.check(EditorFixture.builder().build(), files.saved().schedule())
                .isValid());
        assertEquals(
                Optional.of(new Placement("flows", "Ann", "Lab", "10")),
                files.saved().schedule().placement("flows"));

        browser.find("#download").click();
        assertTrue(Files.readString(download("[data-key='.ics']", "days-timetable.ics"))
                .contains("SUMMARY:flows"));
    }

    @Test
    void theKeysDoItTooAndASecondTabFollows() throws Exception {
        browser.card("flows").sendKeys(Keys.ARROW_RIGHT, Keys.SPACE, Keys.ARROW_DOWN, Keys.ENTER);
        awaitAt("trees", "10:00", "Lab");
        browser.press("p");
        browser.find("[data-lecture='trees'].pinned");
        browser.press("l", Keys.ARROW_DOWN);
        browser.find("[data-lecture='trees'][aria-label*='Cid']");
        browser.card("paths").sendKeys(Keys.DELETE);
        browser.find("#tray [data-lecture='paths']");

        String first = browser.driver.getWindowHandle();
        browser.driver.switchTo().newWindow(WindowType.TAB).get(editor.address().toString());
        browser.find("#tray [data-lecture='paths']").sendKeys(Keys.SPACE);
        browser.find(".place");
        browser.press("n", Keys.ENTER);
        browser.find(".column [data-lecture='paths']");
        browser.driver.close();
        browser.driver.switchTo().window(first);
        browser.find(".column [data-lecture='paths']");

        browser.find("#search").sendKeys("ANN");
        browser.await("document.querySelectorAll('.card.marked').length === 2");
        save();
        assertEquals(List.of("trees"), files.saved().pinned());
        assertTrue(Checker.check(EditorFixture.builder().build(), files.saved().schedule())
                .isValid());
    }
}
