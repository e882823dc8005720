package de.pegelrecht.regelwerk.talaerm.fakten;

/** From this calibre on, a shooting range is outside the scope. */
public record Kalibergrenze(double millimeter) {}
