package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Ort;

/** Where a place lies from the sectors' reference point, in degrees clockwise from north. */
public record Himmelsrichtung(Ort ort, double grad, boolean aufGrenze) {}
