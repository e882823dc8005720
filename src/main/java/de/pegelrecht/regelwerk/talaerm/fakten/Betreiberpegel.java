package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** Another operator's part of the Vorbelastung. */
public record Betreiberpegel(Stelle stelle, String betreiber, double wert) implements Stellenbezogen {}
