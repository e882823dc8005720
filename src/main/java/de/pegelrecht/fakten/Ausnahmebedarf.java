package de.pegelrecht.fakten;

/** At this place and time a rare event fails the regular test, by its level or its peak. */
public record Ausnahmebedarf(Stelle stelle, Satz satz) implements Stellenbezogen, Begruendet {}
