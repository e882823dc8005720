package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The limit that the authority has set in place of the area's, and why. */
public record EigenerRichtwert(Stelle stelle, double wert, String grund) implements Stellenbezogen {}
