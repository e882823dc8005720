package de.pegelrecht.bericht.vermerk;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.util.List;

/** A picture as shapes and labels, which become SVG on a page and vectors with real text in a PDF. */
record Bild(String titel, String beschreibung, int hoehe, List<Form> formen, List<Schrift> schriften)
        implements Baustein {
    /** In CSS pixels: the text width of an A4 page. */
    static final int BREITE = 630;

    static final String OHNE = "none";

    /** Colours are "#rrggbb" or {@link #OHNE}. */
    record Stift(String fuellung, String linie, double staerke, boolean gestrichelt) {
        static Stift flaeche(String farbe) {
            return new Stift(farbe, OHNE, 0, false);
        }

        static Stift linie(String farbe, double staerke) {
            return new Stift(OHNE, farbe, staerke, false);
        }

        Stift mitStrichen() {
            return new Stift(fuellung, linie, staerke, true);
        }
    }

    record Form(Shape umriss, Stift stift) {
        /** As the data of an SVG path. */
        public String pfad() {
            StringBuilder pfad = new StringBuilder();
            double[] werte = new double[6];
            for (PathIterator weg = umriss.getPathIterator(null); !weg.isDone(); weg.next()) {
                int art = weg.currentSegment(werte);
                pfad.append("MLQCZ".charAt(art));
                int anzahl = art == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, art);
                for (int i = 0; i < anzahl; i++) {
                    pfad.append(i == 0 ? "" : " ").append(Math.round(werte[i] * 10) / 10.0);
                }
            }
            return pfad.toString();
        }
    }

    enum Anker {
        START,
        MIDDLE,
        END
    }

    /** A line of text on the baseline {@code y}. */
    record Schrift(String text, long x, long y, Anker anker, String farbe, boolean fett) {
        static final int GROESSE = 11;
    }
}
