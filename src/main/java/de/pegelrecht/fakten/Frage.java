package de.pegelrecht.fakten;

/** Asks for a fact that the case lacks. */
public record Frage(String pfad, Satz satz) {}
