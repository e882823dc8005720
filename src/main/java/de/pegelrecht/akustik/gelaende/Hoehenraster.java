package de.pegelrecht.akustik.gelaende;

import de.pegelrecht.akustik.geometrie.Raumpunkt;

/** Heights on a square grid, as in a DGM. Between the centres of its cells the ground is interpolated. */
public final class Hoehenraster implements Gelaende {
    /** The Länder state 15 to 30 cm for a DGM1. */
    private static final double GENAUIGKEIT = 0.2;

    private final double west;
    private final double sued;
    private final double weite;
    private final int spalten;
    private final int zeilen;
    private final float[] hoehen;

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
        for (double anteil = erster * schritt; anteil < 1; anteil += schritt) {
            double hoehe = bei(x + anteil * dx, y + anteil * dy);
            if (!Double.isNaN(hoehe)) {
                ziel.nimm(anteil, hoehe);
            }
        }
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
