package de.pegelrecht.akustik.gelaende;

import de.pegelrecht.akustik.geometrie.Raumpunkt;

/** Heights on a square grid, as in a DGM. Between the centres of its cells the ground is interpolated. */
public final class Hoehenraster implements Gelaende {
    /** The Länder state 15 to 30 cm for a DGM1. */
    private static final double GENAUIGKEIT = 0.2;

    /** The highest ground is known for squares of so many cells a side, and of the square of that. */
    private static final int BLOCK = 8;

    /** A line in columns and rows, with so many points that lie a share of it apart. */
    private record Gerade(double x, double y, double dx, double dy, double erster, double schritt, int anzahl) {
        boolean braucht(Hoechstwerte stufe, int ab, Schnitt ziel) {
            double von = (erster + ab) * schritt;
            double bis = (erster + Math.min(ab + stufe.weite(), anzahl) - 1) * schritt;
            return ziel.braucht(von, bis, stufe.ab(x + (dx > 0 ? von : bis) * dx, y + (dy > 0 ? von : bis) * dy));
        }
    }

    private final double west;
    private final double sued;
    private final double weite;
    private final int spalten;
    private final int zeilen;
    private final float[] hoehen;
    private final Hoechstwerte fein;
    private final Hoechstwerte grob;

    /**
     * {@code west} and {@code sued} are the centre of the first cell. The heights run row by row from the south, with
     * NaN for a missing one, and are not copied.
     */
    public Hoehenraster(double west, double sued, double weite, int spalten, float[] hoehen) {
        this.west = west;
        this.sued = sued;
        this.weite = weite;
        this.spalten = spalten;
        this.hoehen = hoehen;
        zeilen = hoehen.length / spalten;
        fein = new Hoechstwerte(hoehen, spalten, BLOCK);
        grob = new Hoechstwerte(hoehen, spalten, BLOCK * BLOCK);
    }

    @Override
    public double hoehe(double x, double y) {
        return bei((x - west) / weite, (y - sued) / weite);
    }

    @Override
    public double genauigkeit() {
        return GENAUIGKEIT;
    }

    /** Where the line meets the columns of centres, or the rows if it meets more of those. */
    @Override
    public void schneide(Raumpunkt von, Raumpunkt nach, Schnitt ziel) {
        double x = (von.x() - west) / weite;
        double y = (von.y() - sued) / weite;
        double dx = (nach.x() - von.x()) / weite;
        double dy = (nach.y() - von.y()) / weite;
        boolean quer = Math.abs(dx) >= Math.abs(dy);
        double anfang = quer ? x : y;
        double schritt = 1 / Math.abs(quer ? dx : dy);
        double erster = (quer ? dx : dy) > 0 ? Math.floor(anfang) + 1 - anfang : anfang + 1 - Math.ceil(anfang);
        int anzahl = (int) Math.ceil(1 / schritt - erster);
        int sprung = Math.max(1, anzahl / ziel.genug());
        Gerade gerade = new Gerade(x, y, dx, dy, erster, schritt, anzahl);
        int i = sprung / 2;
        while (i < anzahl) {
            int entbehrlich = sprung > 1 ? 0 : entbehrlich(gerade, i, ziel);
            double anteil = (erster + i) * schritt;
            double hoehe = entbehrlich > 0 ? Double.NaN : bei(x + anteil * dx, y + anteil * dy);
            if (!Double.isNaN(hoehe)) {
                ziel.nimm(anteil, hoehe);
            }
            i += Math.max(sprung, entbehrlich);
        }
    }

    /** How many points from this one on may be passed over. */
    private int entbehrlich(Gerade gerade, int ab, Schnitt ziel) {
        if (ab % BLOCK != 0) {
            return 0;
        }
        return ab % grob.weite() == 0 && !gerade.braucht(grob, ab, ziel)
                ? grob.weite()
                : gerade.braucht(fein, ab, ziel) ? 0 : BLOCK;
    }

    /** By column and row. The outer half of a cell at the edge is level. */
    private double bei(double spalte, double zeile) {
        if (!(spalte >= -0.5 && zeile >= -0.5 && spalte <= spalten - 0.5 && zeile <= zeilen - 0.5)) {
            return Double.NaN;
        }
        int links = (int) spalte;
        int unten = (int) zeile;
        double u = spalte < 0 ? 0 : spalte - links;
        double v = zeile < 0 ? 0 : zeile - unten;
        int hier = unten * spalten + links;
        int rechts = links + 1 < spalten ? 1 : 0;
        int oben = unten + 1 < zeilen ? spalten : 0;
        return zwischen(
                zwischen(hoehen[hier], hoehen[hier + rechts], u),
                zwischen(hoehen[hier + oben], hoehen[hier + oben + rechts], u),
                v);
    }

    /** Beside a missing cell, a known one holds up to its own edge. */
    private static double zwischen(double eine, double andere, double anteil) {
        double hoehe = eine + anteil * (andere - eine);
        return Double.isNaN(hoehe) ? (anteil <= 0.5 ? eine : andere) : hoehe;
    }
}
