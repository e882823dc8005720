package de.pegelrecht.web.seite;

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
record Seite(ChromeDriver treiber) {
    /** Only a failing test waits this long. */
    static final Duration GEDULD = Duration.ofSeconds(60);

    void beginne(URI adresse) {
        // Reusing the tab saves starting a process for each test.
        String eigener = treiber.getWindowHandle();
        treiber.getWindowHandles().stream()
                .filter(tab -> !tab.equals(eigener))
                .forEach(tab -> treiber.switchTo().window(tab).close());
        treiber.switchTo().window(eigener);
        treiber.executeScript("""
                addEventListener('beforeunload', (ereignis) => ereignis.stopImmediatePropagation(), true);
                if (location.protocol === 'http:') sessionStorage.clear();""");
        konsole();
        breite(1366);
        treiber.get(adresse.toString());
        warteAuf("#start:not([hidden])");
    }

    void breite(int pixel) {
        treiber.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", pixel, "height", 768, "deviceScaleFactor", 1, "mobile", false));
    }

    void neuerFall(String regelwerk) {
        klicke("[data-regelwerk='" + regelwerk + "']");
        stand();
    }

    void schliesse() {
        klicke("#neu");
        warteAuf("#start:not([hidden])");
    }

    /** For tests of the form alone, which need not wait for the rules. */
    void ohnePruefung() {
        treiber.executeScript("""
                const echt = fetch;
                window.fetch = (adresse, wie) => (adresse.endsWith('/pruefen') ? new Promise(() => {}) : echt(adresse, wie));""");
    }

    String beispiel(String datei) {
        klicke("[data-beispiel='" + datei + "']");
        return stand();
    }

    void oeffne(Path... dateien) {
        finde("#oeffnen")
                .sendKeys(Stream.of(dateien)
                        .map(datei -> datei.toAbsolutePath().toString())
                        .collect(Collectors.joining("\n")));
    }

    /** Waits for the answer to the last input: a verdict as in the JSON result, or why there is none. */
    String stand() {
        return warteAuf("#arbeit:not([hidden]) #stand:not([data-stand='prueft'])")
                .getDomAttribute("data-stand");
    }

    static String bei(String pfad) {
        return "[data-pfad='" + pfad + "']";
    }

    WebElement feld(String pfad) {
        return finde(bei(pfad) + " :is(input, select, textarea)");
    }

    String wert(String pfad) {
        return feld(pfad).getDomProperty("value");
    }

    void tippe(String pfad, String text) {
        feld(pfad).sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text);
    }

    /** A headless browser shares no clipboard with the test. */
    void fuegeEin(String pfad, String text) {
        treiber.executeScript("""
                const clipboardData = new DataTransfer();
                clipboardData.setData('text/plain', arguments[1]);
                arguments[0].dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));""", feld(pfad), text);
    }

    void waehle(String pfad, String wert) {
        finde(bei(pfad) + " option[value='" + wert + "']").click();
    }

    void klappeAuf(String pfad) {
        klicke(bei(pfad) + " > summary");
        warteAuf(bei(pfad) + " > .rumpf > *");
    }

    /** By key, which unlike a click cannot miss when an answer moves the layout. */
    void klicke(String auswahl) {
        finde(auswahl).sendKeys(Keys.ENTER);
    }

    void hakeAn(String auswahl) {
        finde(auswahl).sendKeys(Keys.SPACE);
    }

    void druecke(String knopf) {
        treiber.findElement(By.xpath("//button[@aria-label='" + knopf + "' or .='" + knopf + "']"))
                .sendKeys(Keys.ENTER);
    }

    /** What a screen reader adds to the field's name. */
    String beschreibung(String pfad) {
        return Stream.of(feld(pfad).getDomAttribute("aria-describedby").split(" "))
                .filter(id -> !id.isEmpty())
                .map(id -> text("#" + id))
                .collect(Collectors.joining(" "));
    }

    WebElement fokus() {
        return treiber.switchTo().activeElement();
    }

    WebElement finde(String auswahl) {
        return treiber.findElement(By.cssSelector(auswahl));
    }

    List<WebElement> alle(String auswahl) {
        return treiber.findElements(By.cssSelector(auswahl));
    }

    String text(String auswahl) {
        return finde(auswahl).getDomProperty("textContent");
    }

    WebElement warteAuf(String auswahl) {
        warte(auswahl, () -> !alle(auswahl).isEmpty());
        return finde(auswahl);
    }

    /** Presses the button and gives the file that the browser then puts into the folder. */
    Path lade(String knopf, Path datei) {
        treiber.executeCdpCommand(
                "Browser.setDownloadBehavior",
                Map.of("behavior", "allow", "downloadPath", datei.getParent().toString()));
        klicke(knopf);
        warte(datei.toString(), () -> datei.toFile().length() > 0);
        return datei;
    }

    /** What axe finds against WCAG 2.2 AA and its best practices. */
    String barrieren() {
        try (InputStream axe = Seite.class.getResourceAsStream("/axe.min.js")) {
            if (treiber.executeScript("return window.axe?.version") == null) {
                treiber.executeScript(new String(axe.readAllBytes(), UTF_8));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return (String) treiber.executeScript("""
                const { violations } = await axe.run({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } });
                return violations.map((v) => `${v.id}: ${v.nodes[0].html} ${v.nodes[0].failureSummary}`).join('\\n');""");
    }

    /** The browser logs each 422 too, but that is the server's ordinary answer to a faulty case. */
    List<String> konsole() {
        return treiber.manage().logs().get("browser").getAll().stream()
                .map(LogEntry::getMessage)
                // Chromium logs a refused case, and a warning on leaving that it will not show to a script.
                .filter(zeile -> !zeile.contains("status of 422") && !zeile.contains("'beforeunload'"))
                .toList();
    }

    static void warte(String worauf, BooleanSupplier erreicht) {
        Instant frist = Instant.now().plus(GEDULD);
        while (!erreicht.getAsBoolean()) {
            assertThat(Instant.now()).as("waiting for %s", worauf).isBefore(frist);
            LockSupport.parkNanos(Duration.ofMillis(40).toNanos());
        }
    }
}
