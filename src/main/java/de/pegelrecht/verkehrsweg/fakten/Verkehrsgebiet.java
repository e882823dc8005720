package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Satz;
import de.pegelrecht.fall.Gebiet;

/** The area type whose limit for traffic noise protects a place. */
public record Verkehrsgebiet(Pruefpunkt punkt, Gebiet gebiet, Satz satz) implements Punktbezogen, Begruendet {}
