package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.bericht.vermerk.Bild.Anker;
import de.pegelrecht.bericht.vermerk.Bild.Stift;
import de.pegelrecht.ergebnis.Urteil;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Collects the shapes, labels and legend of a picture. */
final class Leinwand {
    static final String TINTE = "#1d2329";
    static final String LEISE = "#525c66";
    static final String GITTER = "#dde3e8";
    static final String BLAU = "#1f4e79";
    static final String WEISS = "#ffffff";
    private static final int LEGENDENZEILE = 18;

    /** Draws a sign around a point. */
    interface Zeichen {
        void zeichne(double x, double y);
    }

    private final List<Bild.Form> formen = new ArrayList<>();
    private final List<Bild.Schrift> schriften = new ArrayList<>();
    private final Map<String, Zeichen> legende = new LinkedHashMap<>();

    /** An estimate on the wide side, since a browser's font is not known. */
    static double breite(String text) {
        return text.codePoints()
                        .mapToDouble(zeichen -> " .,:;iljtfrI()-".indexOf(zeichen) >= 0
                                ? 0.34
                                : "mwMW@".indexOf(zeichen) >= 0 || zeichen > 0x2000
                                        ? 0.92
                                        : Character.isUpperCase(zeichen) ? 0.7 : 0.58)
                        .sum()
                * Bild.Schrift.GROESSE;
    }

    static String passend(String text, double platz) {
        if (breite(text) <= platz) {
            return text;
        }
        int zeichen = (int) Math.min(text.codePointCount(0, text.length()), platz / 3);
        while (zeichen > 1 && breite(text.substring(0, text.offsetByCodePoints(0, zeichen)) + "…") > platz) {
            zeichen--;
        }
        return text.substring(0, text.offsetByCodePoints(0, zeichen)).strip() + "…";
    }

    /** The smallest of 1, 2, 5, 10, 20 … that is at least this. */
    static double rund(double mindestens) {
        double zehner = Math.pow(10, Math.floor(Math.log10(mindestens)));
        return DoubleStream.of(1, 2, 5)
                .map(faktor -> faktor * zehner)
                .filter(wert -> wert >= mindestens)
                .findFirst()
                .orElse(10 * zehner);
    }

    static String farbe(Urteil urteil) {
        return switch (urteil) {
            case NICHT_ERFUELLT -> "#a32020";
            case OFFEN, ERMESSEN, BEDINGT_ERFUELLT -> "#946200";
            case ERFUELLT -> "#1c6b35";
            case NICHT_ANWENDBAR -> LEISE;
        };
    }

    /** From pairs of x and y. */
    static Path2D vieleck(double... werte) {
        Path2D pfad = new Path2D.Double();
        pfad.moveTo(werte[0], werte[1]);
        for (int i = 2; i < werte.length; i += 2) {
            pfad.lineTo(werte[i], werte[i + 1]);
        }
        pfad.closePath();
        return pfad;
    }

    static Shape kreis(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    void form(Shape umriss, Stift stift) {
        formen.add(new Bild.Form(umriss, stift));
    }

    void linie(double x1, double y1, double x2, double y2, Stift stift) {
        form(new Line2D.Double(x1, y1, x2, y2), stift);
    }

    void rechteck(double x, double y, double breite, double hoehe, Stift stift) {
        form(new Rectangle2D.Double(x, y, breite, hoehe), stift);
    }

    void text(String text, double x, double y, Anker anker, String farbe) {
        schriften.add(new Bild.Schrift(text, Math.round(x), Math.round(y), anker, farbe, false));
    }

    void fett(String text, double x, double y, Anker anker) {
        schriften.add(new Bild.Schrift(text, Math.round(x), Math.round(y), anker, TINTE, true));
    }

    /** Each verdict has a shape of its own, so that a copy in black and white still tells them apart. */
    void urteil(Urteil urteil, double x, double y, double r) {
        Shape umriss = switch (urteil) {
            case NICHT_ERFUELLT -> vieleck(x, y - 1.3 * r, x + 1.3 * r, y + r, x - 1.3 * r, y + r);
            case ERMESSEN -> vieleck(x, y + 1.3 * r, x + 1.3 * r, y - r, x - 1.3 * r, y - r);
            case OFFEN -> vieleck(x, y - 1.3 * r, x + 1.3 * r, y, x, y + 1.3 * r, x - 1.3 * r, y);
            case BEDINGT_ERFUELLT -> new Rectangle2D.Double(x - r, y - r, 2 * r, 2 * r);
            case ERFUELLT, NICHT_ANWENDBAR -> kreis(x, y, r);
        };
        form(
                umriss,
                urteil == Urteil.NICHT_ANWENDBAR ? new Stift(WEISS, LEISE, 1.2, false) : Stift.flaeche(farbe(urteil)));
    }

    void erklaere(String text, Zeichen zeichen) {
        legende.putIfAbsent(text, zeichen);
    }

    void erklaere(String text, Stift stift) {
        erklaere(
                text,
                stift.fuellung().equals(Bild.OHNE)
                        ? (x, y) -> linie(x - 8, y, x + 8, y, stift)
                        : (x, y) -> rechteck(x - 7, y - 5, 14, 10, stift));
    }

    void erklaere(String vorsatz, Stream<Urteil> urteile) {
        urteile.distinct()
                .sorted()
                .forEach(urteil -> erklaere(vorsatz + urteil.text(), (x, y) -> urteil(urteil, x, y, 4.5)));
    }

    /** Sets the legend below {@code unten}. */
    Bild fertig(String titel, String beschreibung, double unten) {
        double x = 0;
        double y = unten + 14;
        for (Map.Entry<String, Zeichen> eintrag : legende.entrySet()) {
            double platz = 22 + breite(eintrag.getKey());
            if (x + platz > Bild.BREITE) {
                x = 0;
                y += LEGENDENZEILE;
            }
            eintrag.getValue().zeichne(x + 9, y);
            text(eintrag.getKey(), x + 22, y + 4, Anker.START, TINTE);
            x += platz + 12;
        }
        return new Bild(titel, beschreibung, (int) y + 10, List.copyOf(formen), List.copyOf(schriften));
    }
}
