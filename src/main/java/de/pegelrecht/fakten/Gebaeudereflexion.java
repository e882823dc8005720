package de.pegelrecht.fakten;

/** The losses with which obstacles from geodata reflect the noise of installations and of roads, unless stated. */
public record Gebaeudereflexion(double anlage, double strasse) {}
