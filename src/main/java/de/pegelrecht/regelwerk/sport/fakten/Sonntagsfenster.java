package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Uhrzeiten;

/** The hours of a Sunday in which use is measured: between the Ruhezeiten, all daytime, and at midday. */
public record Sonntagsfenster(Uhrzeiten kernzeit, Uhrzeiten tag, Uhrzeiten mittag) {}
