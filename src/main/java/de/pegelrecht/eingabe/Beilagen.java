package de.pegelrecht.eingabe;

import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;

/** Finds the files that a case names, and remembers them for the result. */
final class Beilagen {
    private final Function<String, InputFile> suche;
    private final Map<String, Anlagedatei> benutzt = new LinkedHashMap<>();

    private Beilagen(Function<String, InputFile> suche) {
        this.suche = suche;
    }

    /** Names are relative to the case, with either kind of slash. */
    static Beilagen neben(Path fall) {
        return new Beilagen(name -> {
            try {
                Path datei = fall.resolveSibling(name.replace('\\', '/'));
                if (Files.isRegularFile(datei)) {
                    return InputFile.of(datei);
                }
            } catch (InvalidPathException e) {
                throw new Unlesbar(name, "ist kein gültiger Dateiname. Prüfen Sie ihn auf Sonderzeichen.");
            }
            throw new Unlesbar(
                    name, "gibt es nicht. Der Name zählt ab dem Ordner der Falldatei; prüfen Sie auch die Endung.");
        });
    }

    /** Whether a name in this case leads to that file. */
    static boolean meint(Path fall, String name, Path datei) {
        try {
            return name.toLowerCase(Locale.ROOT)
                            .endsWith(String.valueOf(datei.getFileName()).toLowerCase(Locale.ROOT))
                    && Files.isSameFile(fall.resolveSibling(name.replace('\\', '/')), datei);
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    /** A case in memory never reaches the file system. Browsers send a file without its folder, so that name will do. */
    static Beilagen aus(Map<String, byte[]> dateien) {
        Map<String, String> vergeben = new HashMap<>();
        Map<String, byte[]> nachName = new HashMap<>();
        dateien.forEach((name, inhalt) -> nachName.put(Fundort.bereinigt(name), inhalt));
        return new Beilagen(name -> {
            String kurz = nachName.containsKey(name) ? name : InputFile.withoutFolder(name);
            byte[] inhalt = nachName.get(kurz);
            if (inhalt != null && !vergeben.computeIfAbsent(kurz, neu -> name).equals(name)) {
                throw new Unlesbar(
                        name,
                        "heißt bis auf den Ordner wie " + Unlesbar.zitat(String.valueOf(vergeben.get(kurz)))
                                + ". Benennen Sie eine der Dateien um.");
            }
            if (inhalt == null) {
                throw new Unlesbar(name, "liegt dem Fall nicht bei. Fügen Sie die Datei hinzu.");
            }
            return InputFile.of(name, inhalt);
        });
    }

    InputFile finde(String name) {
        InputFile beilage = suche.apply(name);
        benutzt.computeIfAbsent(beilage.name(), neu -> {
            try (InputStream inhalt = beilage.content().open()) {
                return new Anlagedatei(beilage.name(), Checksums.sha256(inhalt));
            } catch (IOException e) {
                throw new Unlesbar(
                        name,
                        "lässt sich nicht lesen. Prüfen Sie die Zugriffsrechte und ob ein anderes Programm die Datei sperrt.");
            }
        });
        return beilage;
    }

    List<Anlagedatei> benutzte() {
        return List.copyOf(benutzt.values());
    }
}
