package de.pegelrecht.regelwerk.sport.fakten;

/** A use is short below so many minutes, and lies at midday with more than so many in it. */
public record KurzeNutzungsgrenzen(double unterMinuten, double mittagsUeber) {}
