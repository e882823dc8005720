package de.pegelrecht.fakten;

/** The Zusatzbelastung together with the Vorbelastung. */
public record Gesamtbelastung(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz) implements Massgeblich {}
