package de.pegelrecht.app.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.logging.LogEntry;

/** The page as a clerk uses it. Fields are named by their path in the case. */
record BrowserPage(ChromeDriver driver) {
    /** Only a failing test waits this long. */
    static final Duration TIMEOUT = Duration.ofSeconds(60);

    void begin(URI address) {
        // Reusing the tab saves starting a process for each test.
        String own = driver.getWindowHandle();
        driver.getWindowHandles().stream()
                .filter(tab -> !tab.equals(own))
                .forEach(tab -> driver.switchTo().window(tab).close());
        driver.switchTo().window(own);
        driver.executeScript("""
                addEventListener('beforeunload', (ereignis) => ereignis.stopImmediatePropagation(), true);
                if (location.protocol === 'http:') sessionStorage.clear();""");
        console();
        setWidth(1366);
        driver.get(address.toString());
        waitFor("#start:not([hidden])");
    }

    void setWidth(int pixel) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixel, "height", 768, "deviceScaleFactor", 1, "mobile", false));
    }

    void newCase(String regelwerk) {
        click("[data-regelwerk='" + regelwerk + "']");
        status();
    }

    void closeCase() {
        click("#neu");
        waitFor("#start:not([hidden])");
    }

    /** For tests of the form alone, which need not wait for the rules. */
    void withoutCheck() {
        driver.executeScript("""
                const echt = fetch;
                window.fetch = (adresse, wie) => (adresse.endsWith('/pruefen') ? new Promise(() => {}) : echt(adresse, wie));""");
    }

    String openExample(String file) {
        click("[data-beispiel='" + file + "']");
        return status();
    }

    void open(Path... files) {
        find("#oeffnen")
                .sendKeys(Stream.of(files)
                        .map(file -> file.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
    }

    /** Waits for the answer to the last input: a verdict as in the JSON result, or why there is none. */
    String status() {
        return waitFor("#arbeit:not([hidden]) #stand:not([data-stand='prueft'])")
                .getDomAttribute("data-stand");
    }

    static String at(String path) {
        return "[data-pfad='" + path + "']";
    }

    WebElement field(String path) {
        return find(at(path) + " :is(input, select, textarea)");
    }

    String value(String path) {
        return field(path).getDomProperty("value");
    }

    void type(String path, String text) {
        field(path).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }

    /** A headless browser shares no clipboard with the test. */
    void paste(String path, String text) {
        driver.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/plain', arguments[1]);
                arguments[0].dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));""", field(path), text);
    }

    void select(String path, String value) {
        find(at(path) + " option[value='" + value + "']").click();
    }

    void expand(String path) {
        click(at(path) + " > summary");
        waitFor(at(path) + " > .rumpf > *");
    }

    /** By key, which unlike a click cannot miss when an answer moves the layout. */
    void click(String selector) {
        find(selector).sendKeys(Keys.ENTER);
    }

    void tick(String selector) {
        find(selector).sendKeys(Keys.SPACE);
    }

    void press(String button) {
        driver.findElement(By.xpath("//button[@aria-label='" + button + "' or .='" + button + "']"))
                .sendKeys(Keys.ENTER);
    }

    /** What a screen reader adds to the field's name. */
    String description(String path) {
        return Stream.of(field(path).getDomAttribute("aria-describedby").split(" "))
                .filter(id -> !id.isEmpty())
                .map(id -> text("#" + id))
                .collect(Collectors.joining(" "));
    }

    WebElement focus() {
        return driver.switchTo().activeElement();
    }

    WebElement find(String selector) {
        return driver.findElement(By.cssSelector(selector));
    }

    List<WebElement> all(String selector) {
        return driver.findElements(By.cssSelector(selector));
    }

    String text(String selector) {
        return find(selector).getDomProperty("textContent");
    }

    WebElement waitFor(String selector) {
        await(selector, () -> !all(selector).isEmpty());
        return find(selector);
    }

    /** Presses the button and gives the file that the browser then puts into the folder. */
    Path download(String button, Path file) {
        driver.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", file.getParent().toString()));
        click(button);
        await(file.toString(), () -> file.toFile().length() > 0);
        return file;
    }

    /** What axe finds against WCAG 2.2 AA and its best practices. */
    String accessibilityFaults() {
        try (InputStream axe = BrowserPage.class.getResourceAsStream("/axe.min.js")) {
            if (driver.executeScript("return window.axe?.version") == null) {
                driver.executeScript(new String(axe.readAllBytes(), UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (String) driver.executeScript("""
                const { violations } = await axe.run({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } });
                return violations.map((v) => `${v.id}: ${v.nodes[0].html} ${v.nodes[0].failureSummary}`).join('\\n');""");
    }

    /** The browser logs each 422 too, but that is the server's ordinary answer to a faulty case. */
    List<String> console() {
        return driver.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                // Chromium logs a refused case, and a warning on leaving that it will not show to a script.
                .filter(line -> !line.contains("status of 422") && !line.contains("'beforeunload'"))
                .toList();
    }

    static void await(String what, BooleanSupplier reached) {
        Instant deadline = Instant.now().plus(TIMEOUT);
        while (!reached.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting for %s", what).isBefore(deadline);
            LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
        }
    }
}
