package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Ort;

/** A machine's measurement is carried from where it was taken to a place at this distance. */
public record Ortsabstand(Maschine maschine, Ort ort, double meter) {}
