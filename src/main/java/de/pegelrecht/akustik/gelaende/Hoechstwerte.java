package de.pegelrecht.akustik.gelaende;

import java.util.Arrays;

/** The highest ground in each square of a grid, so that a ray high above it need not look at its cells. */
final class Hoechstwerte {
    private final int weite;
    private final int spalten;
    private final int zeilen;
    private final float[] werte;

    Hoechstwerte(float[] hoehen, int jeZeile, int weite) {
        this.weite = weite;
        spalten = (jeZeile + weite - 1) / weite;
        zeilen = (hoehen.length / jeZeile + weite - 1) / weite;
        werte = new float[spalten * zeilen];
        Arrays.fill(werte, Float.NEGATIVE_INFINITY);
        for (int zeile = 0; zeile < hoehen.length / jeZeile; zeile++) {
            for (int spalte = 0; spalte < jeZeile; spalte++) {
                int block = zeile / weite * spalten + spalte / weite;
                float hoehe = hoehen[zeile * jeZeile + spalte];
                werte[block] = hoehe > werte[block] ? hoehe : werte[block];
            }
        }
        // Each square takes in those to its east and north, which are still their own.
        for (int block = 0; block < werte.length; block++) {
            int ost = block % spalten + 1 < spalten ? 1 : 0;
            int nord = block + spalten < werte.length ? spalten : 0;
            werte[block] = Math.max(
                    Math.max(werte[block], werte[block + ost]),
                    Math.max(werte[block + nord], werte[block + nord + ost]));
        }
    }

    int weite() {
        return weite;
    }

    /** No cell within its width to the east and north of this column and row is higher. */
    double ab(double spalte, double zeile) {
        return werte[
                Math.max(0, Math.min(zeilen - 1, (int) zeile / weite)) * spalten
                        + Math.max(0, Math.min(spalten - 1, (int) spalte / weite))];
    }
}
