package de.pegelrecht.fakten;

/** The case uses a key that older rules would pass over. They must answer it with {@link AngabeBekannt}. */
public record NeueAngabe(String schluessel) {}
