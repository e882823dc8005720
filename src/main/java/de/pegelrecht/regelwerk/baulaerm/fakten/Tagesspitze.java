package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Ort;

/** A peak stated for the day, where the regulation knows none. */
public record Tagesspitze(Ort ort) {}
