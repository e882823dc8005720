package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** What only sport rules need to know of a source; {@code stimme} means unamplified voices. */
public record Sportquelle(Schallquelle quelle, double kinf, boolean schulsport, boolean stimme) {}
