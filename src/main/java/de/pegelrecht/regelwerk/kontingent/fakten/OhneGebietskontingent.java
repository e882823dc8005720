package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The case speaks of named areas, but this Teilfläche has no quota for the one that the place is in. */
public record OhneGebietskontingent(Stelle stelle, String teilflaeche) implements Stellenbezogen {}
