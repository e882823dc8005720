package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Schallquelle;

/** A Bauteil whose sound power is worked out octave by octave. */
public record Oktavbauteil(Schallquelle quelle) {}
