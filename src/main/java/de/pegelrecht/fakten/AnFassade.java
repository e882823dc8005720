package de.pegelrecht.fakten;

/** The Bauteil lies in a building's side and radiates into the half space before it. */
public record AnFassade(Schallquelle quelle) {}
