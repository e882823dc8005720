package de.pegelrecht.regelwerk.baumaschine.fakten;

/** The machine under assessment; {@code schrapper} means a mixer with a scraper. */
public record Maschine(Maschinenart art, boolean gewerblich, boolean schrapper) {}
