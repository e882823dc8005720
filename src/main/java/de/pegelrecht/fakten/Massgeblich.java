package de.pegelrecht.fakten;

/** What a limit applies to where all installations count in full: the Gesamtbelastung, or the peak. */
public interface Massgeblich extends Vergleichspegel {}
