package de.pegelrecht.fakten;

/** The regulation is in force on the Stichtag. */
public record InKraft() {}
