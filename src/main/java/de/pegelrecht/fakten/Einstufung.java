package de.pegelrecht.fakten;

import de.pegelrecht.fall.Gebiet;

/** The area type whose limits protect a place. */
public record Einstufung(Ort ort, Gebiet gebiet, Satz satz) implements Begruendet {}
