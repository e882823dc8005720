package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Ort;

/** The authority has waived the surcharge for hours of raised sensitivity at this place. */
public record Zuschlagsverzicht(Ort ort) {}
