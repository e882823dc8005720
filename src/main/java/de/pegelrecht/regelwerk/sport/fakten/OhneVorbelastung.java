package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The case does not say, for some day, what other facilities add here. */
public record OhneVorbelastung(Stelle stelle) implements Stellenbezogen {}
