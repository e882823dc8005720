package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** The limit for a new machine. */
public record Grundwert(Pruefpunkt punkt, double wert, Satz satz) implements Punktbezogen, Begruendet {}
