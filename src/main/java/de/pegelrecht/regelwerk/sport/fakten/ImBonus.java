package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** The row fails, but within what an old facility is allowed. */
public record ImBonus(Pruefpunkt punkt, Satz satz) implements Punktbezogen {}
