package de.pegelrecht.fakten;

/** The limit of a row under an exception such as a rare event. The result shows it in place of the regular one. */
public record Sonderrichtwert(Pruefpunkt punkt, double wert, Satz satz) implements Grenze {}
