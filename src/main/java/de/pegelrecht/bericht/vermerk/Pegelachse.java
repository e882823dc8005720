package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.bericht.vermerk.Bild.Anker;
import de.pegelrecht.bericht.vermerk.Bild.Stift;
import de.pegelrecht.text.German;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The upright scale of levels in a picture over time. */
record Pegelachse(double von, double bis, double schritt) {
    static final double LINKS = 34;
    static final double RECHTS = Bild.BREITE - 12;
    static final double OBEN = 34;
    static final double UNTEN = 164;
    static final Stift GRENZE = Stift.linie(Leinwand.TINTE, 1.3).mitStrichen();

    static Pegelachse fuer(DoubleStream pegel) {
        DoubleSummaryStatistics werte = pegel.summaryStatistics();
        double schritt = Leinwand.rund(Math.max(5, (werte.getMax() - werte.getMin()) / 5));
        return new Pegelachse(
                Math.floor((werte.getMin() - 2) / schritt) * schritt,
                Math.ceil((werte.getMax() + 1) / schritt) * schritt,
                schritt);
    }

    double y(double pegel) {
        return UNTEN - (pegel - von) / (bis - von) * (UNTEN - OBEN);
    }

    void zeichne(Leinwand blatt, String titel) {
        blatt.fett(Leinwand.passend(titel, RECHTS - LINKS - 90), LINKS + 6, 22, Anker.START);
        blatt.text("dB(A)", 0, 22, Anker.START, Leinwand.LEISE);
        for (double wert = von; wert <= bis; wert += schritt) {
            blatt.linie(LINKS, y(wert), RECHTS, y(wert), Stift.linie(wert == von ? Leinwand.LEISE : "#cfd6dd", 0.6));
            blatt.text(German.number(wert), LINKS - 6, y(wert) + 4, Anker.END, Leinwand.LEISE);
        }
    }
}
