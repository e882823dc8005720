package de.pegelrecht.fakten;

/** The rules know this {@link NeueAngabe}. */
public record AngabeBekannt(String schluessel) {}
