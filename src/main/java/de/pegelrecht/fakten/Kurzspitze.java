package de.pegelrecht.fakten;

/** The highest value of a short measurement at the place with this id. The source's peaks are at least as high. */
public record Kurzspitze(Schallquelle quelle, String ort, double wert) {}
