package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** The row passes only thanks to a Zwischenwert above the usual ceiling. */
public record NurMitUeberhang(Pruefpunkt punkt, Satz satz) implements Punktbezogen {}
