package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.ergebnis.Ergebnis;

/** A result with all else that its Prüfvermerk shows. */
public record Akte(Ergebnis ergebnis) {}
