package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Schallquelle;

/** The source gets no surcharge for impulses. */
public record OhneImpulszuschlag(Schallquelle quelle, Satz satz) implements Begruendet {}
