package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** The machine with the highest Beurteilungspegel of a row. */
public record LautesteMaschine(Pruefpunkt punkt, Maschine maschine, double pegel) implements Punktbezogen {}
