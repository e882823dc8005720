package de.pegelrecht.fakten;

/** The level that a row would have after one slip; {@code quelle} is empty unless a source was left out. */
public record Nachrechnung(Pruefpunkt punkt, Baustein ursache, String quelle, double wert) implements Punktbezogen {}
