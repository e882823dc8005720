package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Schallquelle;

/** What a car park's vehicles add to the level of cars, and the height at which they radiate. */
public record Parkplatzzuschlag(Schallquelle quelle, double zuschlag, double hoehe, String wortlaut)
        implements Massstab {}
