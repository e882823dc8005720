package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** How many impulses a source makes in a minute, on average. */
public record Impulsrate(Schallquelle quelle, double jeMinute) {}
