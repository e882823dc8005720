package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** A source that is a vehicle. */
public record Fahrzeuggeraeusch(Schallquelle quelle, Verkehrsart art) {}
