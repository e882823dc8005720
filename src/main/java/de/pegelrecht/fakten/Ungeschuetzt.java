package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;

/** The place has no claim to protection at this time. */
public record Ungeschuetzt(Ort ort, Zeit zeit, Satz satz) implements Begruendet {}
