package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The place lies outside the installation's reach at this time. */
public record Ausserhalb(Stelle stelle) implements Stellenbezogen {}
