package de.pegelrecht.bericht.vermerk;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.bericht.Benennung;
import de.pegelrecht.bericht.Pegeltafel;
import de.pegelrecht.bericht.vermerk.Bild.Anker;
import de.pegelrecht.bericht.vermerk.Bild.Stift;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Each row's level against its limit, on one scale. */
final class Pegelbild {
    private static final int MEISTE_ZEILEN = 24;
    private static final int LINKS = 170;
    private static final int RECHTS = Bild.BREITE - 78;
    private static final int ZEILE = 17;
    private static final Stift GRENZE = Stift.linie(Leinwand.TINTE, 2);
    private static final Stift GESAMT = Stift.linie(Leinwand.BLAU, 1.2);

    private final Leinwand blatt = new Leinwand();
    private final double schritt;
    private final double von;
    private final double bis;

    private Pegelbild(List<Pruefung> zeilen) {
        DoubleSummaryStatistics werte = zeilen.stream()
                .flatMap(zeile -> Stream.of(zeile.vergleichspegel(), zeile.vergleichspegelGesamt(), zeile.richtwert()))
                .filter(Objects::nonNull)
                .mapToDouble(BigDecimal::doubleValue)
                .summaryStatistics();
        schritt = Leinwand.rund(Math.max(5, (werte.getMax() - werte.getMin()) / 10));
        von = Math.floor((werte.getMin() - 1) / schritt) * schritt;
        bis = Math.ceil((werte.getMax() + 1) / schritt) * schritt;
    }

    /** Empty if no row has both a level and a limit. A difference of levels does not belong on their scale. */
    static Optional<Bild> von(List<Pruefung> pruefungen, String grenze) {
        List<Pruefung> alle = pruefungen.stream()
                .filter(zeile -> zeile.vergleichspegel() != null
                        && zeile.richtwert() != null
                        && zeile.groesse() != Groesse.TIEFFREQUENT)
                .toList();
        List<Pruefung> zeilen = Auswahl.knappste(alle, MEISTE_ZEILEN);
        return zeilen.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pegelbild(zeilen).zeichne(zeilen, alle.size(), grenze));
    }

    private Bild zeichne(List<Pruefung> zeilen, int alle, String grenze) {
        long orte = zeilen.stream().map(Benennung::ort).distinct().count();
        double unten = 18 + ZEILE * (double) (zeilen.size() + orte) + 4;
        for (double wert = von; wert <= bis; wert += schritt) {
            blatt.text(German.number(wert), x(wert), 11, Anker.MIDDLE, Leinwand.LEISE);
        }
        blatt.text("dB(A)", Bild.BREITE, 11, Anker.END, Leinwand.LEISE);
        blatt.erklaere("Pegel: ", zeilen.stream().map(Pruefung::ergebnis));
        blatt.erklaere(grenze, (x, y) -> blatt.linie(x, y - 6, x, y + 6, GRENZE));
        double y = 18 + ZEILE / 2.0;
        String ort = null;
        for (Pruefung zeile : zeilen) {
            if (!Benennung.ort(zeile).equals(ort)) {
                ort = Benennung.ort(zeile);
                blatt.fett(Leinwand.passend(ort, RECHTS), 0, y + 4, Anker.START);
                y += ZEILE;
            }
            zeile(zeile, y);
            y += ZEILE;
        }
        return blatt.fertig(
                "Pegel und " + grenze + "e",
                "Der gewertete Pegel jeder Prüfung neben seinem " + grenze + ", rechts beide als Zahl"
                        + (zeilen.stream().anyMatch(Pegeltafel::vorbelastet)
                                ? ", der Pegel dort mit Vorbelastung."
                                : ".")
                        + Benennung.bescheid(zeilen)
                        + (zeilen.size() < alle
                                ? " Gezeigt sind die " + zeilen.size() + " ungünstigsten von " + alle + "."
                                : ""),
                unten - 4);
    }

    private void zeile(Pruefung zeile, double y) {
        BigDecimal pegel = requireNonNull(zeile.vergleichspegel());
        BigDecimal richtwert = requireNonNull(zeile.richtwert());
        blatt.rechteck(LINKS, y - ZEILE / 2.0, RECHTS - LINKS, ZEILE, Stift.flaeche("#f6f8fa"));
        for (double wert = von; wert <= bis; wert += schritt) {
            blatt.linie(x(wert), y - ZEILE / 2.0, x(wert), y + ZEILE / 2.0, Stift.linie(Leinwand.GITTER, 0.7));
        }
        blatt.text(Leinwand.passend(Benennung.was(zeile), LINKS - 12), 8, y + 4, Anker.START, Leinwand.TINTE);
        double hier = x(pegel.doubleValue());
        double grenze = x(richtwert.doubleValue());
        blatt.linie(hier, y, grenze, y, Stift.linie(Leinwand.farbe(zeile.ergebnis()), 1.2));
        blatt.linie(grenze, y - 6.5, grenze, y + 6.5, GRENZE);
        BigDecimal gesamt = zeile.vergleichspegelGesamt();
        if (gesamt != null && gesamt.compareTo(pegel) != 0) {
            blatt.form(Leinwand.kreis(x(gesamt.doubleValue()), y, 5.5), GESAMT);
            blatt.erklaere("gesamt, mit Vorbelastung", (x, mitte) -> blatt.form(Leinwand.kreis(x, mitte, 5.5), GESAMT));
        }
        blatt.urteil(zeile.ergebnis(), hier, y, 4);
        BigDecimal hoeherer = gesamt == null ? pegel : gesamt.max(pegel);
        blatt.text(
                zeile.ergebnis() == Urteil.OFFEN
                        ? "offen"
                        : German.number(hoeherer)
                                + (hoeherer.compareTo(richtwert) > 0 ? " > " : " ≤ ")
                                + German.number(richtwert),
                Bild.BREITE,
                y + 4,
                Anker.END,
                Leinwand.TINTE);
    }

    private double x(double pegel) {
        return LINKS + (pegel - von) / (bis - von) * (RECHTS - LINKS);
    }
}
