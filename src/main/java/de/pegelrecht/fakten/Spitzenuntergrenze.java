package de.pegelrecht.fakten;

/** The loudest source without a peak level: its peaks are at least as high as its level while it runs, or as any that was measured. */
public record Spitzenuntergrenze(Pruefpunkt punkt, Schallquelle quelle, double wert) implements Punktbezogen {}
