package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** An emergency may cover this row, but the case marks none of its sources for it. */
public record OhneNotquelle(Pruefpunkt punkt, Satz satz) implements Punktbezogen {}
