package de.pegelrecht.web.seite;

import de.pegelrecht.web.Webserver;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.Optional;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** The installed Chromium and a server on loopback. Both programs are named to Selenium, so that it downloads none. */
record Browser(ChromeDriver treiber, Webserver server) implements AutoCloseable {
    private static final String FEHLT = "The browser tests need chromium and chromedriver on the PATH";

    /** Selenium warns that it lacks DevTools bindings, which these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    /** Skips the test if there is no browser, or fails it with {@code -Dbrowser.pflicht}. */
    static void setzeVoraus() {
        if (chromium().isPresent() && programm("chromedriver").isPresent()) {
            return;
        }
        if (Boolean.getBoolean("browser.pflicht")) {
            Assertions.fail(FEHLT + ".");
        }
        System.err.println(FEHLT + " and are skipped.");
        Assumptions.abort(FEHLT + ".");
    }

    static Browser starte() {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions optionen = new ChromeOptions()
                .setBinary(chromium().orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-dev-shm-usage",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync");
        if (System.getProperty("user.name").equals("root")) {
            optionen.addArguments("--no-sandbox");
        }
        optionen.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
        optionen.setScriptTimeout(Seite.GEDULD);
        ChromeDriverService dienst = new ChromeDriverService.Builder()
                .usingDriverExecutable(programm("chromedriver").orElseThrow())
                .build();
        try {
            Webserver server = Webserver.starte();
            return new Browser(new ChromeDriver(dienst, optionen), server);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Optional<File> chromium() {
        return programm("chromium").or(() -> programm("chromium-browser"));
    }

    private static Optional<File> programm(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(ordner -> Stream.of(new File(ordner, name), new File(ordner, name + ".exe")))
                .filter(datei -> datei.isFile() && datei.canExecute())
                .findFirst();
    }

    @Override
    public void close() {
        try (server) {
            treiber.quit();
        }
    }
}
