package de.pegelrecht.ergebnis;

/** A file that a case names, and its SHA-256. */
public record Anlagedatei(String datei, String pruefsumme) {}
