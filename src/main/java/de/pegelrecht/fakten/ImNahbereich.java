package de.pegelrecht.fakten;

/** The place lies so near the source that its stated C_met is not taken off. */
public record ImNahbereich(Schallquelle quelle, Ort ort) {}
