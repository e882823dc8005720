package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** A source's sound power follows from the mean of so many levels on a surface of this size. */
public record Leistungsmessung(Schallquelle quelle, int punkte, double mittel, double flaeche, double schallleistung) {}
