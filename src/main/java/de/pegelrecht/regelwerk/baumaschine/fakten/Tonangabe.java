package de.pegelrecht.regelwerk.baumaschine.fakten;

/** The case states a surcharge for tones; this is the highest. */
public record Tonangabe(Vorgang vorgang, double zuschlag) {}
