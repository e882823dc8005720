package de.pegelrecht.regelwerk.talaerm.fakten;

/** The extraneous noise in the reading at a substitute place, and how far it lies below that. */
public record Ersatzfremdgeraeusch(Ersatzort ersatzort, double pegel, double abstand) {}
