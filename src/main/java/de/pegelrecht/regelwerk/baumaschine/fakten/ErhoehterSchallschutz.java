package de.pegelrecht.regelwerk.baumaschine.fakten;

/** So far below all its limits, a machine meets the raised requirements. */
public record ErhoehterSchallschutz(double abstand) {}
