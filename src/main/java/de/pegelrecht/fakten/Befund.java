package de.pegelrecht.fakten;

/** A candidate for a row's decision: its regular result, or an exception to it. */
public interface Befund extends Grundhalter {}
