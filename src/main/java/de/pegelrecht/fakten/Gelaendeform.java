package de.pegelrecht.fakten;

/** The case gives the shape of the ground. A bump below {@code genauigkeit} metres does not screen. */
public record Gelaendeform(double genauigkeit) {}
