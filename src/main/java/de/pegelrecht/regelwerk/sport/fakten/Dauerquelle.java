package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** A source that runs round the clock, and of which the case does not say whether it is a use of the facility. */
public record Dauerquelle(Schallquelle quelle) {}
