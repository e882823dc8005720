package de.pegelrecht.regelwerk.baumaschine.fakten;

/** A Vorgang was measured, with at least so many Messwerte at each point. */
public record Messung(Vorgang vorgang, int messwerte) {}
