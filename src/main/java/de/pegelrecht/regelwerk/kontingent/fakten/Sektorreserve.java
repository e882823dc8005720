package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.ergebnis.Zeit;

/** By how many dB the tightest place in a sector stays below its Planwert; {@code nummer} is the entry's. */
public record Sektorreserve(int nummer, Zeit zeit, double reserve) {}
