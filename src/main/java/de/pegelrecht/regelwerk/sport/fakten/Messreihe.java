package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;

/** The separate measurements of a source at a place, and the span between the highest and the lowest. */
public record Messreihe(Schallquelle quelle, Ort ort, int anzahl, double spanne, boolean schwankungGering) {}
