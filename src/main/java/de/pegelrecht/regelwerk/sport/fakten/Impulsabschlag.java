package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Schallquelle;

/** What is taken off the level of a source with frequent impulses. */
public record Impulsabschlag(Schallquelle quelle, double abschlag, String wortlaut) implements Massstab {}
