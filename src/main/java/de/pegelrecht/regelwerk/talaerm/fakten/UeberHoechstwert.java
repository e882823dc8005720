package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** A rare event exceeds even the values for such events. */
public record UeberHoechstwert(Pruefpunkt punkt, Satz satz) implements Punktbezogen {}
