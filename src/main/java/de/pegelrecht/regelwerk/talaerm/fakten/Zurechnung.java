package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fakten.Schallquelle;

/** The level that a source counts towards. Without this fact it belongs to the installation. */
public record Zurechnung(Schallquelle quelle, Belastung zu, Satz satz) implements Begruendet {}
