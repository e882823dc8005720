package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.Beilage;
import de.pegelrecht.text.Zeichensatz;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.NoSuchFileException;

/** Reads a whole input file within the limit on size. */
final class Dateiinhalt {
    private Dateiinhalt() {}

    static byte[] bytes(Beilage datei) {
        try (InputStream strom = datei.inhalt().oeffne()) {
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

    static boolean istMappe(byte[] inhalt) {
        return inhalt.length > 3 && inhalt[0] == 'P' && inhalt[1] == 'K' && inhalt[2] == 3 && inhalt[3] == 4;
    }

    static String text(String name, byte[] inhalt) {
        try {
            return Zeichensatz.dekodiere(inhalt);
        } catch (Zeichensatz.Beschaedigt e) {
            throw new FallUnlesbar(name, e.zeile(), requireNonNull(e.getMessage()));
        }
    }
}
