package de.pegelrecht.fall;

import de.pegelrecht.akustik.Dezibel;

/** A stated level, or the statement that there is no such noise. An unknown level is no Pegelangabe at all. */
public record Pegelangabe(double wert) {
    public static final Pegelangabe KEINE = new Pegelangabe(Dezibel.STILLE);

    public boolean keine() {
        return wert == Dezibel.STILLE;
    }
}
