package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Fassadenpunkt;

/** Where before a building a row has its level. */
public record LautesterPunkt(Pruefpunkt punkt, Fassadenpunkt lage) implements Punktbezogen {}
