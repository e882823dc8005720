package de.pegelrecht.fakten;

/** The case has terrain, and a source or route without coordinates that it cannot affect. */
public record UnbeachtetesGelaende(String wer) {}
