package de.pegelrecht.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.InternalFault;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How checking one file ended.
 *
 * @param urteil null if there is no result
 * @param meldung for standard error; empty if all went well
 */
record Ausgang(
        Path datei,
        Rueckgabe rueckgabe,
        @Nullable Urteil urteil,
        boolean mitVorbehalt,
        Darstellung.Teil ausgabe,
        String meldung,
        List<Anlagedatei> beilagen) {
    static final String OHNE_FAELLE =
            "Der Ordner ist nicht lesbar oder enthält keine Falldatei (.yaml, .yml oder .json).";

    /** Never throws, so that one bad file does not stop the others. */
    static Ausgang von(Path datei, Pegelrecht pegelrecht, Darstellung darstellung) {
        String name = datei.toString();
        try {
            if (Files.isDirectory(datei)) {
                throw new FallUnlesbar(name, 0, OHNE_FAELLE);
            }
            Darstellung.Geprueft geprueft = darstellung.pruefe(pegelrecht, datei);
            Ergebnis ergebnis = geprueft.ergebnis();
            return new Ausgang(
                    datei,
                    Rueckgabe.fuer(ergebnis.ergebnis()),
                    ergebnis.ergebnis(),
                    !ergebnis.vorbehalte().isEmpty(),
                    geprueft.teil(),
                    "",
                    requireNonNullElse(ergebnis.beilagen(), List.of()));
        } catch (FallUnlesbar e) {
            return fehlschlag(
                    datei,
                    Rueckgabe.EINGABEFEHLER,
                    darstellung.fehlschlag(name, e.fehler()),
                    requireNonNull(e.getMessage()));
        } catch (RegelnFehlerhaft e) {
            String meldung = requireNonNull(e.getMessage());
            return fehlschlag(
                    datei,
                    Rueckgabe.EINGABEFEHLER,
                    darstellung.fehlschlag(name, List.of(new Fehler(0, "", meldung))),
                    meldung);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            String meldung = InternalFault.message(e);
            return fehlschlag(
                    datei,
                    Rueckgabe.PROGRAMMFEHLER,
                    darstellung.fehlschlag(name, List.of(new Fehler(0, "", meldung))),
                    name + ": " + meldung);
        }
    }

    private static Ausgang fehlschlag(Path datei, Rueckgabe rueckgabe, Darstellung.Teil ausgabe, String meldung) {
        return new Ausgang(datei, rueckgabe, null, false, ausgabe, meldung, List.of());
    }
}
