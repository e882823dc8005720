package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.tabelle.Dateiart;
import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;
import java.util.Optional;

/** Reads a whole input file within the limit on size. */
final class Dateiinhalt {
    private Dateiinhalt() {}

    static byte[] bytes(InputFile datei) {
        try (InputStream strom = datei.content().open()) {
            byte[] inhalt = strom.readNBytes(Grenzen.BYTES + 1);
            if (inhalt.length > Grenzen.BYTES) {
                throw new FallUnlesbar(
                        datei.name(),
                        0,
                        "Die Datei ist größer als " + Grenzen.MEGABYTE + " MB. Teilen Sie den Fall auf.");
            }
            return inhalt;
        } catch (NoSuchFileException e) {
            throw new FallUnlesbar(datei.name(), 0, "Die Datei gibt es nicht. Prüfen Sie Namen und Ordner.");
        } catch (IOException e) {
            throw new FallUnlesbar(
                    datei.name(),
                    0,
                    "Die Datei lässt sich nicht lesen. Prüfen Sie die Zugriffsrechte und ob ein anderes Programm sie sperrt.");
        }
    }

    /**
     * The text of a YAML or JSON file.
     *
     * @param statt what the file should be and the remedy, if it is no text
     */
    static String baumtext(String name, byte[] inhalt, String statt) {
        Optional<String> fremd = Dateiart.fremd(inhalt);
        if (fremd.isPresent()) {
            throw new FallUnlesbar(name, 0, "Die Datei ist " + fremd.get() + ", also " + statt);
        }
        Listenlaenge.pruefe(name, inhalt);
        return text(name, inhalt);
    }

    static String text(String name, byte[] inhalt) {
        try {
            return Decoding.decode(inhalt);
        } catch (Decoding.MixedEncoding e) {
            throw new FallUnlesbar(name, e.line(), requireNonNull(e.getMessage()));
        }
    }
}
