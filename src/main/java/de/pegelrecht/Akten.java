package de.pegelrecht;

import de.pegelrecht.bericht.vermerk.Akte;
import java.nio.file.Path;
import java.util.Map;

/** Checks a case for a Prüfvermerk, which needs more than the result. Not part of the public API. */
public final class Akten {
    private Akten() {}

    public static Akte von(Pegelrecht pegelrecht, Path datei) {
        return new Akte(pegelrecht.pruefe(datei));
    }

    public static Akte von(Pegelrecht pegelrecht, String name, byte[] inhalt, Map<String, byte[]> beilagen) {
        return new Akte(pegelrecht.pruefe(name, inhalt, beilagen));
    }
}
