package de.pegelrecht.regelwerk.baumaschine.fakten;

/** The machine rules were no longer law on the Stichtag. */
public record Aufgehoben() {}
