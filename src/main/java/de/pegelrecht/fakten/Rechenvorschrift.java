package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Groesse;

/** Says by which formula Java computes a quantity, so that the derivation can cite it. */
public record Rechenvorschrift(Groesse groesse, String wortlaut) implements Massstab {}
