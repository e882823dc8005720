package de.pegelrecht.fakten;

/** The events are too frequent to count as rare. */
public record ZuHaeufig(Satz satz) implements Begruendet {}
