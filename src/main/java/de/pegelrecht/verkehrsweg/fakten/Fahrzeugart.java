package de.pegelrecht.verkehrsweg.fakten;

/** The correction for a kind of rail vehicle. */
public record Fahrzeugart(String namen, double korrektur, String wortlaut) implements Tafelzeile {}
