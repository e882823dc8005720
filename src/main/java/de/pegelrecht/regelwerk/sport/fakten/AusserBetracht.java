package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Schallquelle;

/** The source is left out, and its hours shorten the Beurteilungszeit. */
public record AusserBetracht(Schallquelle quelle, Satz satz) implements Begruendet {}
