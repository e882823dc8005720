package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;

/** A measured level, the extraneous noise in it, and the level that was used. */
public record Fremdgeraeuschanteil(Schallquelle quelle, Ort ort, double gemessen, double fremd, double verwendet) {}
