package de.pegelrecht.regelwerk.kontingent.fakten;

/** The case has no place in this sector. */
public record SektorOhneOrt(String sektor) {}
