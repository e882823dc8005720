package de.pegelrecht.fakten;

/** The installation's own Beurteilungspegel, after any deduction for measurement. */
public record Zusatzbelastung(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz) implements Eigenpegel {}
