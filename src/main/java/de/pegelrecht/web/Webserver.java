package de.pegelrecht.web;

import de.pegelrecht.Regelwerke;
import de.pegelrecht.regelpflege.Arbeitsordner;
import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.URI;
import java.time.Duration;

/** The page and the API on loopback. It keeps nothing from one request to the next. */
public final class Webserver implements AutoCloseable {
    static final String ADRESSE = "127.0.0.1";

    private final Javalin javalin;
    private final Rechenplaetze plaetze;

    /** The most that one request may take. */
    public record Grenzen(int megabyte, Duration zeit) {
        public static final Grenzen VORGABE = new Grenzen(128, Duration.ofSeconds(60));

        int bytes() {
            return megabyte << 20;
        }
    }

    private Webserver(Arbeitsordner regeln, Grenzen grenzen) {
        plaetze = new Rechenplaetze(Regelwerke.pruefer(regeln.regeln()).mitVorschlaegen(true), grenzen);
        Katalogseiten katalog = new Katalogseiten(regeln);
        javalin = Javalin.create(config -> {
            config.startup.showJavalinBanner = false;
            config.startup.startupWatcherEnabled = false;
            config.startup.showOldJavalinVersionWarning = false;
            config.http.prefer405over404 = true;
            config.http.compressionStrategy = CompressionStrategy.NONE;

            config.routes.before(Wache::pruefe);
            Fehlerantwort.richteEin(config.routes);
            Dateien.richteEin(config.routes);
            katalog.richteEin(config.routes);
            new Schnittstelle(plaetze).richteEin(config.routes);
            new Formular(plaetze, katalog).richteEin(config.routes);
        });
    }

    /**
     * Port 0 takes any free one.
     *
     * @throws IOException if the port cannot be had
     */
    public static Webserver starte(int port, Arbeitsordner regeln, Grenzen grenzen) throws IOException {
        Webserver server = new Webserver(regeln, grenzen);
        try {
            server.javalin.start(ADRESSE, port);
        } catch (JavalinException e) {
            server.close();
            throw new IOException(e);
        }
        return server;
    }

    /** With the shipped rules, on any free port. */
    public static Webserver starte() throws IOException {
        return starte(0, Arbeitsordner.mitgeliefert(), Grenzen.VORGABE);
    }

    public URI adresse() {
        return URI.create("http://" + ADRESSE + ":" + javalin.port() + "/");
    }

    public void warte() throws InterruptedException {
        javalin.jettyServer().server().join();
    }

    @Override
    public void close() {
        javalin.stop();
        plaetze.close();
    }
}
