package de.pegelrecht.fall.katalog;

/** Asks the rules for the catalogue. */
public record Katalogauftrag() {}
