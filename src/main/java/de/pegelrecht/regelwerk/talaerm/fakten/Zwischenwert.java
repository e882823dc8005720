package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Rundung;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The Zwischenwert that the case states; {@code grund} is the authority's reason for an unusually high one, or empty. */
public record Zwischenwert(Stelle stelle, double wert, String grund) implements Stellenbezogen {

    /** It has a decimal that this rounding would not keep. */
    public boolean feinerAls(Rundung rundung) {
        return rundung.runde(wert) != wert;
    }
}
