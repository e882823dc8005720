package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;

/** The installation keeps the limit by itself, but has a relevant share in a total that exceeds it. */
public record RelevanterBeitrag(Pruefpunkt punkt, Satz satz) implements Punktbezogen, Begruendet {}
