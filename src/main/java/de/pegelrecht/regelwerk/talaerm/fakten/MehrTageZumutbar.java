package de.pegelrecht.regelwerk.talaerm.fakten;

/** The authority has found, for this reason, that more rare days of all installations than usual are reasonable. */
public record MehrTageZumutbar(String grund) {}
