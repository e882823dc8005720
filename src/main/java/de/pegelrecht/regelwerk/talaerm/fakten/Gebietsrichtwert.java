package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The area's own limit at a place and time, before any Zwischenwert. */
public record Gebietsrichtwert(Stelle stelle, double wert, Satz satz) implements Stellenbezogen, Begruendet {}
