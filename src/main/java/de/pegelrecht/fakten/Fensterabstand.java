package de.pegelrecht.fakten;

/** Noise is judged so many metres before a window. */
public record Fensterabstand(double meter) {}
