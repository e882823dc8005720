package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.ergebnis.Zeit;

/** The Zusatzkontingent that a sector can get. */
public record Sektorzusatz(int nummer, Zeit zeit, double wert) {}
