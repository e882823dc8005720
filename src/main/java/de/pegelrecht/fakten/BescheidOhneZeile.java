package de.pegelrecht.fakten;

/** The permit names a value for a time that has no row. */
public record BescheidOhneZeile(Stelle stelle, double wert) implements Stellenbezogen {}
