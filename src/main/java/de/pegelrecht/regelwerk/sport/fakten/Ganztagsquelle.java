package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** A source with set hours that fill all of a Sunday's daytime, beside others; the case does not say whether it is a use. */
public record Ganztagsquelle(Schallquelle quelle) {}
