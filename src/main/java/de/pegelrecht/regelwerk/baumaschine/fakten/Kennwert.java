package de.pegelrecht.regelwerk.baumaschine.fakten;

/** A figure of the machine that the case states. */
public record Kennwert(Kenngroesse groesse, double wert) {}
