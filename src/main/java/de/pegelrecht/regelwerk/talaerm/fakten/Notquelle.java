package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** A source that runs only to avert a danger or an emergency. */
public record Notquelle(Schallquelle quelle) {}
