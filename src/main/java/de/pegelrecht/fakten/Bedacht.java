package de.pegelrecht.fakten;

/** The rules know this {@link NeueAngabe}. */
public record Bedacht(String schluessel) {}
