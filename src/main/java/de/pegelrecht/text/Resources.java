package de.pegelrecht.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/** Reads a file that ships in the jar, named relative to a class. */
public final class Resources {
    private Resources() {}

    public static Optional<byte[]> find(Class<?> owner, String name) {
        try (InputStream content = owner.getResourceAsStream(name)) {
            return content == null ? Optional.empty() : Optional.of(content.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static byte[] bytes(Class<?> owner, String name) {
        return find(owner, name).orElseThrow(() -> new IllegalStateException("missing in the jar: " + name));
    }

    public static String text(Class<?> owner, String name) {
        return new String(bytes(owner, name), UTF_8);
    }
}
