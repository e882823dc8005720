package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Massstab;

/** Levels are rounded to so many decimals first, and then up to a whole dB. */
public record Aufrundung(int stellen, String wortlaut) implements Massstab {
    public double vorrunde(double pegel) {
        return Dezibel.runde(pegel, stellen);
    }

    public double runde(double pegel) {
        return Math.ceil(vorrunde(pegel));
    }
}
