package de.pegelrecht.regelwerk.baulaerm.fakten;

/** How far from a machine it was measured. */
public record Messabstand(Maschine maschine, double meter) {}
