package de.pegelrecht.fakten;

/** A source's level here is computed without the heights, and so without the ground's attenuation. */
public record OhneHoehen(Schallquelle quelle, Ort ort) {}
