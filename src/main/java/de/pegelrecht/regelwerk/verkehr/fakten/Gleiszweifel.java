package de.pegelrecht.regelwerk.verkehr.fakten;

/** A track of the new state is described in a way that suggests an omission. */
public record Gleiszweifel(Zweifelsgrund grund, String gleis, String pfad) {}
