package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** A source whose noise is mostly of low frequency. */
public record TieffrequenteQuelle(Schallquelle quelle) {}
