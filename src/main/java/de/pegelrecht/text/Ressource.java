package de.pegelrecht.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads a file that ships in the jar, named relative to a class. */
public final class Ressource {
    private Ressource() {}

    public static Optional<byte[]> suche(Class<?> neben, String name) {
        try (InputStream inhalt = neben.getResourceAsStream(name)) {
            return inhalt == null ? Optional.empty() : Optional.of(inhalt.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] bytes(Class<?> neben, String name) {
        return suche(neben, name).orElseThrow(() -> new IllegalStateException("missing in the jar: " + name));
    }

    public static String text(Class<?> neben, String name) {
        return new String(bytes(neben, name), UTF_8);
    }
}
