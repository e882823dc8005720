package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The levels before and after cannot be compared at a time at which the place is not used. */
public record UngenutzterVergleich(Stelle stelle, String pfad) implements Stellenbezogen {}
