package de.pegelrecht.regelwerk.talaerm.fakten;

/** The largest calibre fired at a shooting range. */
public record Kaliber(double millimeter) {}
