package de.pegelrecht.fakten;

/** The building phase with this number is over the row's limit. */
public record PhaseUeberschritten(Pruefpunkt punkt, int nummer) implements Punktbezogen {}
