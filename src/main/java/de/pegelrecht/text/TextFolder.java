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
public final class TextFolder {
    private TextFolder() {}

    /** A file mixes encodings. The message is German and names file and line. */
    public static final class DamagedFile extends IOException {
        private static final long serialVersionUID = 1L;

        private DamagedFile(Path file, Decoding.MixedEncoding cause) {
            super(file + ":" + cause.line() + ": " + cause.getMessage(), cause);
        }
    }

    public static SortedMap<String, String> read(Path folder, String extension) throws IOException {
        SortedMap<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            for (Path path : paths.filter(Files::isRegularFile).toList()) {
                String name = folder.relativize(path).toString().replace('\\', '/');
                if (name.toLowerCase(Locale.ROOT).endsWith(extension)) {
                    files.put(name, read(path));
                }
            }
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        return files;
    }

    private static String read(Path file) throws IOException {
        try {
            return Decoding.decode(Files.readAllBytes(file));
        } catch (Decoding.MixedEncoding e) {
            throw new DamagedFile(file, e);
        }
    }

    /** From a folder of the program's own jar. */
    public static SortedMap<String, String> shipped(String folder, String extension) {
        URL root = requireNonNull(TextFolder.class.getClassLoader().getResource(folder + "/"), folder);
        try {
            if (!(root.openConnection() instanceof JarURLConnection connection)) {
                return read(Path.of(root.toURI()), extension);
            }
            // The JVM shares this jar, so it stays open.
            JarFile jar = connection.getJarFile();
            SortedMap<String, String> files = new TreeMap<>();
            for (JarEntry entry : Collections.list(jar.entries())) {
                String name = entry.getName();
                if (name.endsWith(extension) && name.startsWith(folder + "/")) {
                    try (InputStream content = jar.getInputStream(entry)) {
                        files.put(name.substring(folder.length() + 1), Decoding.decode(content.readAllBytes()));
                    }
                }
            }
            return files;
        } catch (IOException | URISyntaxException e) {
            throw new IllegalStateException("cannot read the shipped " + folder, e);
        }
    }
}
