package de.pegelrecht.fakten;

/** The installation's highest peak. */
public record Spitzenpegel(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz)
        implements Eigenpegel, Massgeblich {}
