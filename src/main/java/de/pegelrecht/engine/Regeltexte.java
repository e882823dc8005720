package de.pegelrecht.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.Deutsch;
import de.pegelrecht.text.Pruefsumme;
import de.pegelrecht.text.Zeichensatz;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** The DRL files of a rules folder, by their path below it. */
record Regeltexte(SortedMap<String, String> dateien) {
    /** Where the rules lie in the jar, and the first part of their package names. */
    static final String WURZEL = "regeln";

    private static final String ENDUNG = ".drl";

    private static String lies(Path datei) throws IOException {
        try {
            return Zeichensatz.dekodiere(Files.readAllBytes(datei));
        } catch (Zeichensatz.Beschaedigt e) {
            throw new RegelnFehlerhaft(datei + ", Zeile " + e.zeile() + ": " + e.getMessage(), e);
        }
    }

    static Regeltexte ausOrdner(Path ordner) {
        SortedMap<String, String> dateien = new TreeMap<>();
        try (Stream<Path> pfade = Files.walk(ordner, FileVisitOption.FOLLOW_LINKS)) {
            for (Path pfad : pfade.filter(Files::isRegularFile).toList()) {
                String name = ordner.relativize(pfad).toString().replace('\\', '/');
                if (name.toLowerCase(Locale.ROOT).endsWith(ENDUNG)) {
                    dateien.put(name, lies(pfad));
                }
            }
        } catch (IOException | UncheckedIOException e) {
            throw new RegelnFehlerhaft(
                    "Der Regelordner " + Deutsch.zitat(ordner.toString())
                            + " lässt sich nicht lesen. Prüfen Sie den Namen und die Zugriffsrechte.",
                    e);
        }
        return new Regeltexte(dateien);
    }

    static Regeltexte mitgeliefert() {
        URL wurzel = requireNonNull(Regeltexte.class.getClassLoader().getResource(WURZEL + "/"), "rules in the jar");
        try {
            if (!(wurzel.openConnection() instanceof JarURLConnection verbindung)) {
                return ausOrdner(Path.of(wurzel.toURI()));
            }
            // The JVM shares this jar, so it stays open.
            JarFile jar = verbindung.getJarFile();
            SortedMap<String, String> dateien = new TreeMap<>();
            for (JarEntry eintrag : Collections.list(jar.entries())) {
                String name = eintrag.getName();
                if (name.endsWith(ENDUNG) && name.startsWith(WURZEL + "/")) {
                    try (InputStream inhalt = jar.getInputStream(eintrag)) {
                        dateien.put(name.substring(WURZEL.length() + 1), Zeichensatz.dekodiere(inhalt.readAllBytes()));
                    }
                }
            }
            return new Regeltexte(dateien);
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read the shipped rules", e);
        }
    }

    static String ordner(String datei) {
        return datei.substring(0, Math.max(0, datei.lastIndexOf('/')));
    }

    static String paket(String ordner) {
        return WURZEL + "." + ordner.replace('/', '.');
    }

    /** The files that lie directly in these folders. */
    Regeltexte in(List<String> ordner) {
        SortedMap<String, String> auswahl = new TreeMap<>(dateien);
        auswahl.keySet().removeIf(datei -> !ordner.contains(ordner(datei)));
        return new Regeltexte(auswahl);
    }

    /** Covers names and text, but not encoding or line ends: a copy saved on Windows has the same hash. */
    String pruefsumme() {
        StringBuilder alles = new StringBuilder();
        dateien.forEach(
                (name, text) -> alles.append(name).append('\0').append(text).append('\0'));
        return Pruefsumme.sha256(alles.toString().getBytes(UTF_8));
    }
}
