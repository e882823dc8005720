package de.pegelrecht.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a case or a command names. It may be large, so it is opened on demand, as often as needed. */
public record InputFile(String name, Content content) {
    /** Opens the file from its start. */
    public interface Content {
        InputStream open() throws IOException;
    }

    /** Content that a reader may also jump about in. */
    public record OnDisk(Path path) implements Content {
        @Override
        public InputStream open() throws IOException {
            return Files.newInputStream(path);
        }
    }

    /** With either kind of slash. Sentences use it, since they should not depend on where the program was called. */
    public static String withoutFolder(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    public static InputFile of(Path file) {
        return new InputFile(file.toString(), new OnDisk(file));
    }

    public static InputFile of(String name, byte[] content) {
        return new InputFile(name, () -> new ByteArrayInputStream(content));
    }
}
