package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Gebiet;

/** An area type with a limit for traffic, to which the authority assigns a place; {@code grenzwert} is that of the day. */
public record Zuordnung(Ort ort, Gebiet gebiet, double grenzwert) {
    /** Of two with the same limit, one goes first all the same. */
    public boolean strengerAls(Zuordnung andere) {
        return grenzwert != andere.grenzwert ? grenzwert < andere.grenzwert : gebiet.compareTo(andere.gebiet) < 0;
    }
}
