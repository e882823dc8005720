package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.text.HasText;

/** The level of other installations. Where the case does not know it, there is no such fact. */
public record Vorbelastung(Stelle stelle, double wert) implements Stellenbezogen, HasText {
    /** The case says that there are no other installations. */
    public boolean keine() {
        return wert == Dezibel.STILLE;
    }

    @Override
    public String text() {
        return keine() ? "keine" : Funktionen.genau(wert);
    }
}
