package de.pegelrecht.fakten;

/** Obstacles have an absolute top in a case without terrain; {@code hoechste} is the highest of them. */
public record OberkanteOhneGelaende(String hindernis, double hoechste) {}
