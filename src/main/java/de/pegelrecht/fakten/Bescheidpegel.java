package de.pegelrecht.fakten;

/** The installation's own level as it is held against its permit. */
public record Bescheidpegel(Pruefpunkt punkt, double ungerundet, double gerundet, Satz satz) implements Eigenpegel {}
