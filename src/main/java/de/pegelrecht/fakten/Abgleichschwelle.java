package de.pegelrecht.fakten;

/** From this difference on, two levels are not the same. */
public record Abgleichschwelle(double dezibel) {}
