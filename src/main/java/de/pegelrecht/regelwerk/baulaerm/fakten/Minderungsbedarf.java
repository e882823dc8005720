package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** The row is over its limit by so much, and this machine is the loudest. */
public record Minderungsbedarf(Pruefpunkt punkt, Maschine maschine, double dezibel) implements Punktbezogen {}
