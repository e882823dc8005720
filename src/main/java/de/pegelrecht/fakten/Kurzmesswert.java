package de.pegelrecht.fakten;

import java.time.Duration;

/** A source's level at a place is that of a short measurement. */
public record Kurzmesswert(Bezug quelle, String datei, Duration dauer, double laeq) {}
