package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.ergebnis.Zeit;

/** How long a machine runs on an average day or night. */
public record Betriebsdauer(Maschine maschine, Zeit zeit, double stunden) {}
