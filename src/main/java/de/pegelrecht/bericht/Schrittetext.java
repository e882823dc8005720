package de.pegelrecht.bericht;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;

/** The part of the text report that says what to do next. */
final class Schrittetext {
    private static final String PUNKT = "  - ";
    private static final String FOLGE = "    ";

    private Schrittetext() {}

    static void setze(Ergebnis ergebnis, Textsatz satz) {
        List<Pruefung> zuLaute = ergebnis.pruefungen().stream()
                .filter(pruefung -> pruefung.minderung() != null)
                .sorted(Comparator.comparing(Pruefung::ergebnis))
                .toList();
        if (!zuLaute.isEmpty()) {
            satz.ueberschrift("Nächste Schritte");
        }
        zuLaute.forEach(pruefung -> minderung(pruefung, requireNonNull(pruefung.minderung()), satz));
        if (!ergebnis.gegenueberstellungen().isEmpty()) {
            satz.ueberschrift("Angegebene und berechnete Pegel");
        }
        for (Gegenueberstellung eine : ergebnis.gegenueberstellungen()) {
            satz.absatz(
                    PUNKT,
                    eine.immissionsort() + ", " + Benennung.was(eine.zeit(), eine.groesse(), eine.selten())
                            + ": angegeben " + pegel(eine.angegeben()) + ", berechnet " + pegel(eine.berechnet()));
            satz.absatz(FOLGE, eine.text());
        }
    }

    static void entwuerfe(Ergebnis ergebnis, Textsatz satz) {
        for (Textentwurf entwurf : ergebnis.entwuerfe()) {
            satz.ueberschrift(entwurf.titel());
            satz.absatz("  ", entwurf.einleitung());
            for (int i = 0; i < entwurf.punkte().size(); i++) {
                satz.absatz(
                        (i < 9 ? "   " : "  ") + (i + 1) + ". ",
                        entwurf.punkte().get(i));
            }
        }
    }

    private static void minderung(Pruefung pruefung, Minderung minderung, Textsatz satz) {
        satz.absatz(PUNKT, Benennung.ort(pruefung) + ", " + Benennung.was(pruefung) + ": " + minderung.text());
        if (!minderung.vorschlaege().isEmpty()) {
            satz.absatz(
                    FOLGE,
                    minderung.vorschlaege().size() == 1
                            ? "Diese Änderung genügt für die Prüfung:"
                            : "Jede dieser Änderungen genügt für die Prüfung:");
        }
        minderung.vorschlaege().forEach(vorschlag -> satz.absatz(FOLGE + "* ", vorschlag.text()));
    }

    private static String pegel(BigDecimal wert) {
        return German.pegel(wert.doubleValue()) + " dB(A)";
    }
}
