package de.pegelrecht.verkehrsweg.fakten;

/** The correction for a kind of track. */
public record Fahrbahnart(String namen, double korrektur, String wortlaut) implements Tafelzeile {}
