package de.pegelrecht.fakten;

/** A part of the distance to the limit that a row's margin must leave unused. */
public record Rueckhalt(Pruefpunkt punkt, double wert) implements Punktbezogen {}
