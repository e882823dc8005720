package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;

/** One figure from a Teilfläche's table of quotas. */
public record Festsetzung(String teilflaeche, Zeit zeit, double wert) implements Zahlenwert {
    public boolean keine() {
        return wert == Dezibel.STILLE;
    }
}
