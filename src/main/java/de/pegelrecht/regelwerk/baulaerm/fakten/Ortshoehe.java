package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Ort;

/** How far above the ground a place lies, where its level depends on that. */
public record Ortshoehe(Ort ort, double meter) {}
