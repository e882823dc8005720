package de.pegelrecht.regelwerk.talaerm.fakten;

/** The regulation is in force on the Stichtag. */
public record InKraft() {}
