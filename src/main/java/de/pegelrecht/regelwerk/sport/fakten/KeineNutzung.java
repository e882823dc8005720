package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** The source's hours are no use of the facility, although its noise counts. */
public record KeineNutzung(Schallquelle quelle) {}
