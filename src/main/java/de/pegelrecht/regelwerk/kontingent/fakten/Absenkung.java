package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The Gemeinde names no value for this time, but stays so many dB below the Richtwert at the other. */
public record Absenkung(Stelle stelle, double dezibel) implements Stellenbezogen {}
