package de.pegelrecht.verkehrsweg.fakten;

/** The classes of road that have neither junctions nor slow lorries. */
public record Schnellstrasse(String namen, String wortlaut) implements Tafelzeile {}
