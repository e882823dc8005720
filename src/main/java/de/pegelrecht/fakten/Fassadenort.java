package de.pegelrecht.fakten;

/** A place that names a building; {@code pauschal} if a source has a figure for it that holds on all its façades. */
public record Fassadenort(Ort ort, boolean hoehenAngegeben, boolean pauschal) {}
