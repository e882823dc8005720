package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Gebiet;

/** The authority protects a place from traffic noise better than its own area does. */
public record StrengereZuordnung(Ort ort, Gebiet gebiet) {}
