package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** A source that is a car park. */
public record Parkplatz(Schallquelle quelle, Parkplatzart art) {}
