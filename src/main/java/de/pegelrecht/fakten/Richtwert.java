package de.pegelrecht.fakten;

/** The regular limit of a row; for peaks it includes the allowance. */
public record Richtwert(Pruefpunkt punkt, double wert, Satz satz) implements Grenze {}
