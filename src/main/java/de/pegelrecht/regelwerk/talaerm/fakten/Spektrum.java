package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** The C-weighted less the A-weighted sound power of a source. */
public record Spektrum(Schallquelle quelle, double differenz) {}
