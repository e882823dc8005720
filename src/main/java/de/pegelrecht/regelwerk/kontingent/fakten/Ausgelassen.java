package de.pegelrecht.regelwerk.kontingent.fakten;

/** A key of the case that has no place in a new plan. */
public record Ausgelassen(String schluessel) {}
