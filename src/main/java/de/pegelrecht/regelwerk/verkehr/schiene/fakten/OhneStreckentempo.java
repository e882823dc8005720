package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** A track names no speed of its line, so its trains count with their own highest. */
public record OhneStreckentempo(String gleis, boolean bisher, String pfad) {}
