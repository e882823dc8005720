package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** The source's surcharge for impulses is the catalogue's, and so rests on experience. */
public record Katalogzuschlag(Schallquelle quelle) {}
