package de.pegelrecht.regelwerk.talaerm.fakten;

/** The longest run of weekends with a rare event. */
public record Wochenendfolge(int anzahl) {}
