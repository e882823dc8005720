package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.ergebnis.Zeit;

/** The plan lays down no quota for this time, and so does not restrict it. */
public record OhneKontingent(Zeit zeit) {}
