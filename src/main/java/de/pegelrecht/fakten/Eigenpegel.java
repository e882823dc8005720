package de.pegelrecht.fakten;

/** A level of the thing assessed alone, without other installations. */
public interface Eigenpegel extends Vergleichspegel {}
