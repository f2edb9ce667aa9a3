package org.lectern.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.Capabilities;
import org.openqa.selenium.ImmutableCapabilities;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.net.PortProber;
import org.openqa.selenium.remote.RemoteWebDriver;

/** The headless Chromium or Firefox on the PATH, with what the tests do in it. */
final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("lectern.patience", 60));

    final RemoteWebDriver driver;
    private final Process program;

    private Browser(Path driverFile, Capabilities wanted) throws IOException {
        int port;
        try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = free.getLocalPort();
        }
        program = new ProcessBuilder(driverFile.toString(), "--port=" + port)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try {
            PortProber.waitForPortUp(port, 1, TimeUnit.MINUTES);
            driver = new RemoteWebDriver(URI.create("http://127.0.0.1:" + port).toURL(), wanted, false);
        } catch (RuntimeException failure) {
            program.destroy();
            throw failure;
        }
    }

    /** Opens Chromium, or Firefox where the property {@code lectern.browser} says {@code firefox}. */
    static Browser open(Path downloads) throws IOException {
        if ("firefox".equals(System.getProperty("lectern.browser"))) {
            Map<String, Object> options = Map.of(
                    "binary", needed("firefox-esr", "firefox").toString(),
                    "args", List.of("--headless", "--width=1440", "--height=1000"),
                    "prefs",
                            Map.of(
                                    "browser.download.folderList",
                                    2,
                                    "browser.download.dir",
                                    downloads.toString(),
                                    "browser.download.alwaysOpenPanel",
                                    false));
            return new Browser(
                    needed("geckodriver"),
                    new ImmutableCapabilities("browserName", "firefox", "moz:firefoxOptions", options));
        }
        ChromeOptions options = new ChromeOptions()
                .setBinary(needed("chromium", "chromium-browser").toFile())
                .addArguments(
                        "--headless",
                        "--window-size=1440,1000",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-dev-shm-usage");
        options.setExperimentalOption("prefs", Map.of("download.default_directory", downloads.toString()));
        if ("root".equals(System.getProperty("user.name"))) {
            options.addArguments("--no-sandbox");
        }
        return new Browser(needed("chromedriver"), options);
    }

    /** Skips the test where a program is missing, except in CI, which has installed it. */
    private static Path needed(String... names) {
        Optional<Path> found =
                Stream.of(names).flatMap(name -> onPath(name).stream()).findFirst();
        if (found.isEmpty() && !Boolean.getBoolean("lectern.needBrowser")) {
            String why = "Skipped the editor's browser tests: " + names[0] + " is not on the PATH.";
            System.err.println(why);
            Assumptions.abort(why);
        }
        return found.orElseThrow(() -> new IllegalStateException(names[0] + " is not on the PATH."));
    }

    Object script(String expression, Object... arguments) {
        return driver.executeScript("return " + expression, arguments);
    }

    /** Waits until an element has some words in it, and returns all its text. */
    String awaitText(String selector, String words) {
        String text = "document.querySelector(arguments[0])?.innerText ?? ''";
        await(
                selector + " with " + words,
                () -> script(text, selector).toString().contains(words));
        return script(text, selector).toString();
    }

    void awaitNo(String selector) {
        await("!document.querySelector(`" + selector + "`)");
    }

    /** Clicks an element, which the page may be about to draw anew. */
    void click(String selector) {
        await("a click on " + selector, () -> {
            try {
                find(selector).click();
                return true;
            } catch (StaleElementReferenceException drawnAnew) {
                return false;
            }
        });
    }

    void choose(String select, String option) {
        await(
                option,
                () -> script(
                                "[...document.querySelector(arguments[0])?.options ?? []].some(one => one.text === arguments[1])",
                                select,
                                option)
                        .equals(true));
        find(select).findElement(By.xpath(".//option[.='" + option + "']")).click();
    }

    /** Waits until a script's expression is true. */
    void await(String condition) {
        await(condition, () -> Boolean.TRUE.equals(driver.executeScript("return Boolean(" + condition + ")")));
    }

    void await(String condition, BooleanSupplier holds) {
        long end = System.nanoTime() + PATIENCE.toNanos();
        while (!holds.getAsBoolean()) {
            assertTrue(
                    System.nanoTime() < end,
                    () -> condition + " never held: "
                            + script(
                                    "['#banners', '#tip', 'aside'].map(part => document.querySelector(part)?.innerText).join().replaceAll('\\n', ' | ')"));
            LockSupport.parkNanos(30_000_000);
        }
    }

    WebElement find(String selector) {
        await("document.querySelector(`" + selector + "`)");
        return driver.findElement(By.cssSelector(selector));
    }

    WebElement card(String lecture) {
        return find("[data-lecture='" + lecture + "']");
    }

    /** Picks a lecture up, and waits until the places are lit. */
    void pickUp(WebElement card) {
        script("arguments[0].scrollIntoView({block: 'center'})", card);
        new Actions(driver).clickAndHold(card).moveByOffset(12, 0).perform();
        find(".place, .swap");
    }

    void moveTo(String room, String slot) {
        moveOver("[data-room='" + room + "']", slot);
    }

    void moveOver(String column, String slot) {
        WebElement row = find("[data-slot='" + slot + "']");
        script("arguments[0].scrollIntoView({block: 'center'})", row);
        new Actions(driver)
                .moveToLocation(edge(find(column), "left") + 30, (edge(row, "top") + edge(row, "bottom")) / 2)
                .perform();
    }

    int edge(WebElement node, String side) {
        return ((Number) script("arguments[0].getBoundingClientRect()." + side, node)).intValue();
    }

    void release() {
        new Actions(driver).release().perform();
    }

    void press(CharSequence... keys) {
        new Actions(driver).sendKeys(keys).perform();
    }

    @Override
    public void close() {
        try {
            driver.quit();
        } finally {
            program.destroy();
        }
    }

    private static Optional<Path> onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, program))
                .filter(Files::isExecutable)
                .findFirst();
    }
}
