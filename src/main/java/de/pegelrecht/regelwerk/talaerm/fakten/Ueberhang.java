package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** By how much a Zwischenwert lies above the usual ceiling. */
public record Ueberhang(Stelle stelle, double wert, Satz satz) implements Stellenbezogen, Begruendet {}
