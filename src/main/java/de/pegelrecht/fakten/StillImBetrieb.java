package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;

/** A source's stated hours reach into a time for which its sound power is "keine". */
public record StillImBetrieb(Schallquelle quelle, Zeit zeit) {}
