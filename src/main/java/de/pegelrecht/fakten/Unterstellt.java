package de.pegelrecht.fakten;

/** This run is a {@link Gegenprobe}: it takes the other answer, with the figure that the rules have given it. */
public record Unterstellt(Gegenfall fall, double wert) {}
