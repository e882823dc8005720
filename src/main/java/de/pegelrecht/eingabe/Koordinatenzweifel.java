package de.pegelrecht.eingabe;

/** A coordinate that was read as written but may mean a thousand times as much, with a plain spelling for each reading. */
public record Koordinatenzweifel(String pfad, String eintrag, String text, String gross, String klein) {}
