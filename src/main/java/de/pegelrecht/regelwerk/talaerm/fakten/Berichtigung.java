package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** By how much the measurements at substitute places raise a source's mean sound power and that of its peaks. */
public record Berichtigung(Schallquelle quelle, double mittel, double spitze) {}
