package de.pegelrecht.app.web.page;

import de.pegelrecht.app.web.WebServer;
import de.pegelrecht.app.workshop.Workspace;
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
record Browser(ChromeDriver driver, WebServer server) implements AutoCloseable {
    private static final String MISSING = "The browser tests need chromium and chromedriver on the PATH";

    /** Selenium warns that it lacks DevTools bindings, which these tests do not use. */
    private static final Logger SELENIUM = Logger.getLogger("org.openqa.selenium");

    /** Skips the test if there is no browser, or fails it with {@code -Dbrowser.pflicht}. */
    static void assumeInstalled() {
        if (chromium().isPresent() && program("chromedriver").isPresent()) {
            return;
        }
        if (Boolean.getBoolean("browser.pflicht")) {
            Assertions.fail(MISSING + ".");
        }
        System.err.println(MISSING + " and are skipped.");
        Assumptions.abort(MISSING + ".");
    }

    static Browser start() {
        SELENIUM.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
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
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "WARNING"));
        options.setScriptTimeout(BrowserPage.TIMEOUT);
        ChromeDriverService service = new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver").orElseThrow())
                .build();
        try {
            WebServer server = startServer();
            return new Browser(new ChromeDriver(service, options), server);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** With the shipped rules, on any free port. */
    static WebServer startServer() throws IOException {
        return WebServer.start(0, Workspace.shipped(), WebServer.Limits.DEFAULT);
    }

    private static Optional<File> chromium() {
        return program("chromium").or(() -> program("chromium-browser"));
    }

    private static Optional<File> program(String name) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .flatMap(folder -> Stream.of(new File(folder, name), new File(folder, name + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst();
    }

    @Override
    public void close() {
        try (server) {
            driver.quit();
        }
    }
}
