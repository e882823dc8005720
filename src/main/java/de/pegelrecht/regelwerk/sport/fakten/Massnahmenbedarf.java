package de.pegelrecht.regelwerk.sport.fakten;

/** A limit is exceeded, so that the authority may order measures. */
public record Massnahmenbedarf() {}
