package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;
import de.pegelrecht.fakten.Schallquelle;

/** What is added to a source's sound power to be safe. */
public record Sicherheitszuschlag(Schallquelle quelle, double zuschlag, String wortlaut) implements Massstab {}
