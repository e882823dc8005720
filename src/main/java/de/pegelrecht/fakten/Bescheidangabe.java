package de.pegelrecht.fakten;

/** What the permit names for a time, whether that time has a row or not. */
public record Bescheidangabe(Stelle stelle, double wert) implements Stellenbezogen {}
