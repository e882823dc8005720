package de.pegelrecht.regelwerk.sport.fakten;

/** Up to so many impulses a minute, their surcharge follows from their peaks and their number. */
public record Impulsgrenze(double jeMinute) {}
