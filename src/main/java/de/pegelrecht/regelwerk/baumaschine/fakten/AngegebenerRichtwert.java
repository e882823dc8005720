package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;

/** The limit that the case states for a Vorgang. */
public record AngegebenerRichtwert(Pruefpunkt punkt, double wert) implements Punktbezogen {}
