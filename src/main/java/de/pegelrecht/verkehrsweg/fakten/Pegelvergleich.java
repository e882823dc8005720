package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The route's level at a place before and after the works. */
public record Pegelvergleich(Stelle stelle, double vorher, double nachher) implements Stellenbezogen {
    public double erhoehung() {
        return Dezibel.bereinigt(nachher - vorher);
    }
}
