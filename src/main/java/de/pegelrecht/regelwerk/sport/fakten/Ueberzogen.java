package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** Why a rare event is not covered by the privilege. */
public record Ueberzogen(Pruefpunkt punkt, Satz satz) implements Punktbezogen {}
