package org.lectern.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;

/** Times the page at an address, by the marks that it sets after painting. benchmarks/editor.sh runs it. */
final class EditorBenchmark {
    private static final int PICK_UPS = 21;

    private EditorBenchmark() {}

    public static void main(String[] args) throws IOException {
        try (Browser browser = Browser.open(Path.of(System.getProperty("java.io.tmpdir")))) {
            browser.driver.get(args[0]);
            browser.await("performance.getEntriesByName('ready').length");
            long cards =
                    (Long) browser.driver.executeScript("return document.querySelectorAll('[data-lecture]').length");
            System.out.println(cards + " lectures. Page ready: "
                    + browser.driver.executeScript(
                            "return Math.round(performance.getEntriesByName('ready')[0].startTime)")
                    + " ms");
            for (int n = 0; n < PICK_UPS; n++) {
                WebElement card = (WebElement) browser.driver.executeScript(
                        "const card = document.querySelectorAll('[data-lecture]')[arguments[0]]; card.scrollIntoView({block: 'center', inline: 'center'}); return card",
                        n * cards / PICK_UPS);
                // The scrolling ends first. The lecture is not rested on, so the page cannot ask the server ahead.
                LockSupport.parkNanos(500_000_000);
                browser.script(
                        "arguments[0].focus({preventScroll: true}), arguments[0].dispatchEvent(new KeyboardEvent('keydown', {key: ' ', bubbles: true}))",
                        card);
                browser.await("performance.getEntriesByName('places').length > " + n);
                browser.press(Keys.ESCAPE);
            }
            List<?> times = (List<?>)
                    browser.driver.executeScript(
                            "return performance.getEntriesByName('places').map(one => Math.round(one.duration)).sort((a, b) => a - b)");
            System.out.println("Places lit: median " + times.get(PICK_UPS / 2) + " ms, slowest "
                    + times.get(PICK_UPS - 1) + " ms, of " + PICK_UPS + " lectures");
        }
    }
}
