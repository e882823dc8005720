package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Dezibel;

/** How levels are rounded at one place and time. */
public record Vergleichsrundung(Stelle stelle, int stellen) implements Stellenbezogen {

    public double runde(double pegel) {
        return Dezibel.runde(pegel, stellen);
    }
}
