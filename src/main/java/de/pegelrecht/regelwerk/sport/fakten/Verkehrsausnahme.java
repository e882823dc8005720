package de.pegelrecht.regelwerk.sport.fakten;

/** The authority's decision on the traffic of an outstanding event, once it is made. */
public record Verkehrsausnahme(boolean zugelassen) {}
