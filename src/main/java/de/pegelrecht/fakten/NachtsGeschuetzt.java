package de.pegelrecht.fakten;

/** The case protects this place at night, although its kind of area would not be. */
public record NachtsGeschuetzt(Gegenstand ort) {}
