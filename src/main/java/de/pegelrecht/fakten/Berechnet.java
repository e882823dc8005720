package de.pegelrecht.fakten;

/** The gate: Java has inserted all that it computes, so a level that is absent now is unknown. */
public record Berechnet() {}
