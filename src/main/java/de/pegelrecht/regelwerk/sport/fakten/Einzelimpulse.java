package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Schallquelle;

/** The source's surcharge for impulses follows from their peaks and their number. */
public record Einzelimpulse(Schallquelle quelle, Satz satz) implements Begruendet {}
