package de.pegelrecht.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** A file that a case or a command names. It may be large, so it is opened on demand, as often as needed. */
public record Beilage(String name, Inhalt inhalt) {
    /** Opens the file from its start. */
    public interface Inhalt {
        InputStream oeffne() throws IOException;
    }

    /** With either kind of slash. Sentences use it, since they should not depend on where the program was called. */
    public static String ohneOrdner(String pfad) {
        return pfad.substring(Math.max(pfad.lastIndexOf('/'), pfad.lastIndexOf('\\')) + 1);
    }

    public static Beilage aus(Path datei) {
        return new Beilage(datei.toString(), () -> Files.newInputStream(datei));
    }

    public static Beilage aus(String name, byte[] inhalt) {
        return new Beilage(name, () -> new ByteArrayInputStream(inhalt));
    }
}
