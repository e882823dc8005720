package de.pegelrecht.fakten;

/** A place lies {@code hoehe} metres above ground that has the absolute height {@code grund}. */
public record HoeheImGelaende(Ort ort, double hoehe, double grund) {}
