package de.pegelrecht.tabelle;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.Decoding;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A table in a text file. */
final class Texttabelle implements Tabelle {
    private static final char KEIN_ZEICHEN = '\uFFFF';

    private final InputFile datei;
    private final byte[] anfang;
    private final char anfuehrung;
    private final char trenner;
    private final boolean mitAngabe;

    Texttabelle(InputFile datei, byte[] anfang, boolean anfuehrung) {
        this.datei = datei;
        this.anfang = anfang;
        this.anfuehrung = anfuehrung ? '"' : KEIN_ZEICHEN;
        String probe = probe(datei, anfang);
        Optional<Character> angabe = Trennzeichen.angegeben(probe);
        mitAngabe = angabe.isPresent();
        trenner = angabe.orElseGet(() -> Trennzeichen.erkannt(probe, anfuehrung));
    }

    @Override
    public List<String> blaetter() {
        return List.of();
    }

    @Override
    public Zeilen zeilen(@Nullable String blatt) {
        if (blatt != null) {
            throw new FallUnlesbar(
                    datei.name(),
                    0,
                    "Die Datei ist eine Textdatei und hat kein Blatt " + German.quote(blatt)
                            + ". Lassen Sie die Angabe des Blatts weg.");
        }
        try {
            return new Textzeilen(
                    datei, Decoding.reader(datei.content().open(), anfang), trenner, anfuehrung, mitAngabe);
        } catch (IOException e) {
            throw Dateiart.unlesbar(datei, e);
        }
    }

    @Override
    public void close() {
        // Each pass owns its stream.
    }

    private static String probe(InputFile datei, byte[] anfang) {
        if (anfang.length == 0) {
            throw new FallUnlesbar(datei.name(), 0, "Die Datei ist leer. Exportieren oder kopieren Sie sie erneut.");
        }
        Optional<String> fremd = Dateiart.fremd(anfang);
        if (fremd.isPresent()) {
            throw Fremdformat.keineTabelle(datei, fremd.get());
        }
        return Dateiart.probe(anfang);
    }
}
