package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Dezibel;

/** A level that the case states beside the sources from which it can be computed. */
public record AngegebenerPegel(Pruefpunkt punkt, double wert) implements Punktbezogen {
    /** The case says that there is no such noise. */
    public boolean keine() {
        return wert == Dezibel.STILLE;
    }
}
