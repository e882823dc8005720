package de.pegelrecht.ergebnis.nachweis;

import org.locationtech.jts.geom.Envelope;

/** Square cells, counted row by row from the north-west corner. {@code west} and {@code sued} are outer edges. */
public record Kartenraster(double west, double sued, double weite, int spalten, int zeilen) {
    public int zellen() {
        return spalten * zeilen;
    }

    /** The centre of a column. */
    public double x(double spalte) {
        return west + (spalte + 0.5) * weite;
    }

    /** The centre of a row. */
    public double y(double zeile) {
        return sued + (zeilen - zeile - 0.5) * weite;
    }

    public Envelope rahmen() {
        return new Envelope(west, west + spalten * weite, sued, sued + zeilen * weite);
    }
}
