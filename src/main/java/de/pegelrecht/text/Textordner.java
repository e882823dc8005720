package de.pegelrecht.text;

import static java.util.Objects.requireNonNull;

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
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Reads the text files of one kind below a folder, by their path below it. */
public final class Textordner {
    private Textordner() {}

    /** A file mixes encodings. The message is German and names file and line. */
    public static final class Beschaedigt extends IOException {
        private static final long serialVersionUID = 1L;

        private Beschaedigt(Path datei, Zeichensatz.Beschaedigt ursache) {
            super(datei + ":" + ursache.zeile() + ": " + ursache.getMessage(), ursache);
        }
    }

    public static SortedMap<String, String> lies(Path ordner, String endung) throws IOException {
        SortedMap<String, String> dateien = new TreeMap<>();
        try (Stream<Path> pfade = Files.walk(ordner, FileVisitOption.FOLLOW_LINKS)) {
            for (Path pfad : pfade.filter(Files::isRegularFile).toList()) {
                String name = ordner.relativize(pfad).toString().replace('\\', '/');
                if (name.toLowerCase(Locale.ROOT).endsWith(endung)) {
                    dateien.put(name, lies(pfad));
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return dateien;
    }

    private static String lies(Path datei) throws IOException {
        try {
            return Zeichensatz.dekodiere(Files.readAllBytes(datei));
        } catch (Zeichensatz.Beschaedigt e) {
            throw new Beschaedigt(datei, e);
        }
    }

    /** From a folder of the program's own jar. */
    public static SortedMap<String, String> mitgeliefert(String ordner, String endung) {
        URL wurzel = requireNonNull(Textordner.class.getClassLoader().getResource(ordner + "/"), ordner);
        try {
            if (!(wurzel.openConnection() instanceof JarURLConnection verbindung)) {
                return lies(Path.of(wurzel.toURI()), endung);
            }
            // The JVM shares this jar, so it stays open.
            JarFile jar = verbindung.getJarFile();
            SortedMap<String, String> dateien = new TreeMap<>();
            for (JarEntry eintrag : Collections.list(jar.entries())) {
                String name = eintrag.getName();
                if (name.endsWith(endung) && name.startsWith(ordner + "/")) {
                    try (InputStream inhalt = jar.getInputStream(eintrag)) {
                        dateien.put(name.substring(ordner.length() + 1), Zeichensatz.dekodiere(inhalt.readAllBytes()));
                    }
                }
            }
            return dateien;
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read the shipped " + ordner, e);
        }
    }
}
