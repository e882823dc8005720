package de.pegelrecht.ergebnis;

/** One step in the chain of rules behind a row. Premises come before what follows from them. */
public record Herleitung(String regel, String fundstelle, String text) {}
